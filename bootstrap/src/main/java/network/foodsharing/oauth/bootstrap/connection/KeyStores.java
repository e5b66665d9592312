package network.foodsharing.oauth.bootstrap.connection;

import io.dropwizard.core.Configuration;
import io.dropwizard.core.server.DefaultServerFactory;
import io.dropwizard.jetty.HttpsConnectorFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.UnrecoverableKeyException;
import java.util.Collections;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.persistence.file.PrivateFiles;

/** Finds out early, and in plain words, that an https connector could not use its key store. */
public final class KeyStores {
  private KeyStores() {}

  public static void requireUsable(Configuration configuration) {
    if (configuration.getServerFactory() instanceof DefaultServerFactory server) {
      Stream.concat(
              server.getApplicationConnectors().stream(), server.getAdminConnectors().stream())
          .filter(HttpsConnectorFactory.class::isInstance)
          .map(HttpsConnectorFactory.class::cast)
          .forEach(KeyStores::requireUsable);
    }
  }

  private static void requireUsable(HttpsConnectorFactory connector) {
    String path = connector.getKeyStorePath();
    String password = connector.getKeyStorePassword();
    if (path == null || password == null || connector.getKeyStoreProvider() != null) {
      return;
    }
    try (InputStream in = Files.newInputStream(Path.of(path))) {
      KeyStore store = KeyStore.getInstance(connector.getKeyStoreType());
      store.load(in, password.toCharArray());
      for (String alias : Collections.list(store.aliases())) {
        if (store.isKeyEntry(alias)) {
          return;
        }
      }
      throw problem(path, "holds no private key");
    } catch (java.nio.file.FileSystemException e) {
      throw problem(path, "cannot be read (" + PrivateFiles.reason(e) + ")");
    } catch (IOException | GeneralSecurityException e) {
      throw problem(
          path,
          e.getCause() instanceof UnrecoverableKeyException
              ? "does not open with keyStorePassword"
              : "is not a key store: PEM files go into OAUTH_TLS_CERTIFICATE and OAUTH_TLS_KEY");
    }
  }

  private static SetupProblem problem(String path, String fault) {
    return new SetupProblem(path + ", named in keyStorePath, " + fault + ".");
  }
}
