package network.foodsharing.oauth.bootstrap.connection;

import java.time.Duration;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.bootstrap.config.Settings;
import network.foodsharing.oauth.bootstrap.jobs.Jobs;
import org.eclipse.jetty.http.HttpVersion;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** HTTPS from PEM files. A renewed certificate is taken up without a restart. */
public final class PemTls {
  private static final Logger LOG = LoggerFactory.getLogger(PemTls.class);

  private final SslContextFactory.Server context = new SslContextFactory.Server();
  private volatile TlsFiles seen;

  /** Reads and checks the files. */
  public PemTls(Settings.Tls paths) {
    seen = TlsFiles.read(paths);
    context.setKeyStore(seen.keyStore());
    context.setKeyStorePassword(TlsFiles.PASSWORD);
    context.setRenegotiationAllowed(false);
  }

  /** Secures the first connector, which is the one that the variables describe. */
  public void secure(Server jetty, Jobs jobs) {
    ((ServerConnector) jetty.getConnectors()[0])
        .addFirstConnectionFactory(
            new SslConnectionFactory(context, HttpVersion.HTTP_1_1.asString()));
    jobs.every(Duration.ofSeconds(2), "certificate renewal", this::renew);
  }

  private void renew() {
    try {
      TlsFiles files = TlsFiles.read(seen.paths());
      if (!files.equals(seen)) {
        java.security.KeyStore store = files.keyStore();
        context.reload(factory -> factory.setKeyStore(store));
        seen = files;
        LOG.info("Serving the new certificate in {}", files.paths().certificate());
      }
    } catch (Exception e) {
      throw new Unavailable(e.getMessage() + " The earlier certificate stays in use.", e);
    }
  }
}
