package network.foodsharing.oauth.bootstrap.server;

import com.codahale.metrics.MetricRegistry;
import io.dropwizard.core.Configuration;
import io.dropwizard.core.setup.Bootstrap;
import io.dropwizard.core.setup.Environment;
import java.io.IOException;
import java.time.Clock;
import java.util.function.Consumer;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.bootstrap.config.Settings;
import network.foodsharing.oauth.bootstrap.demo.Demo;
import network.foodsharing.oauth.bootstrap.http.JettyErrors;
import network.foodsharing.oauth.bootstrap.startup.Databases;
import network.foodsharing.oauth.bootstrap.startup.KeyMaterial;
import network.foodsharing.oauth.bootstrap.startup.OwnClients;
import network.foodsharing.oauth.bootstrap.startup.Ports;
import network.foodsharing.oauth.bootstrap.startup.Teardown;
import network.foodsharing.oauth.bootstrap.wiki.Wiki;
import network.foodsharing.oauth.bootstrap.wiring.OAuthApplication;
import network.foodsharing.oauth.persistence.database.Database;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.SizeLimitHandler;

/**
 * The start, step by step. It drives Dropwizard directly rather than through its command line, so
 * that a problem ends in one sentence and the database stops after the last request.
 */
public final class OAuthServer {
  private static final int MAX_BODY = 256 * 1024;

  private OAuthServer() {}

  /** Returns once the server answers. Closing the teardown stops it. */
  public static Databases start(
      Settings settings, Clock clock, Teardown teardown, Consumer<String> progress) {
    Configuration configuration = DropwizardSettings.of(settings);
    configuration.getLoggingFactory().configure(new MetricRegistry(), "foodsharing-oauth");

    Databases databases =
        Databases.openAlone(
            settings.storage(),
            () -> Stream.of(settings.app(), settings.admin()).forEach(Ports::requireFree),
            teardown,
            progress);
    databases.requireUpToDate(progress);
    Database own = Database.direct(databases.own());
    if (settings.storage().isDemo()) {
      Demo.install(own, new OwnClients(databases, settings.issuer(), clock), settings.issuer());
    }
    databases.requirePlatformTables();
    KeyMaterial keys = KeyMaterial.load(settings.keys(), own, progress);
    settings
        .wiki()
        .ifPresent(
            url ->
                Wiki.connect(
                    url, settings, new OwnClients(databases, settings.issuer(), clock), progress));

    try {
      Server jetty = build(new OAuthApplication(settings, databases, keys, clock), configuration);
      teardown.add(jetty::stop);
      jetty.start();
    } catch (IOException e) {
      throw new SetupProblem("The server cannot listen: " + e.getMessage() + ".", e);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException("The server did not start", e);
    }
    return databases;
  }

  private static Server build(OAuthApplication application, Configuration configuration)
      throws Exception {
    Bootstrap<Configuration> bootstrap = new Bootstrap<>(application);
    application.initialize(bootstrap);
    Environment environment =
        new Environment(
            application.getName(),
            bootstrap.getObjectMapper(),
            bootstrap.getValidatorFactory(),
            bootstrap.getMetricRegistry(),
            bootstrap.getClassLoader(),
            bootstrap.getHealthCheckRegistry(),
            configuration);
    configuration.getServerFactory().configure(environment);
    bootstrap.run(configuration, environment);
    application.run(configuration, environment);

    Server jetty = configuration.getServerFactory().build(environment);
    jetty.setStopAtShutdown(false);
    jetty.insertHandler(new SizeLimitHandler(MAX_BODY, -1));
    jetty.setErrorHandler(new JettyErrors());
    environment.getApplicationContext().setErrorHandler(new JettyErrors());
    return jetty;
  }
}
