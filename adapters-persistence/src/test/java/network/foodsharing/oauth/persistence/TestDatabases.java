package network.foodsharing.oauth.persistence;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import network.foodsharing.oauth.domain.secret.RandomHex;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.DatabaseAddress;
import network.foodsharing.oauth.persistence.database.Migrations;
import network.foodsharing.oauth.persistence.embedded.Access;
import network.foodsharing.oauth.persistence.embedded.DataFolder;
import network.foodsharing.oauth.persistence.embedded.EmbeddedMariaDb;
import network.foodsharing.oauth.persistence.embedded.Installation;
import network.foodsharing.oauth.persistence.platform.PlatformTables;

/** One embedded MariaDB for all of this module's tests, and a fresh database for each that asks. */
public final class TestDatabases {
  private static final AtomicInteger COUNT = new AtomicInteger();
  private static final Access ACCESS = start();

  private TestDatabases() {}

  public static Installation installation() {
    String cache =
        System.getenv().getOrDefault("XDG_CACHE_HOME", System.getProperty("user.home") + "/.cache");
    return Installation.locate(
        Path.of(cache, "foodsharing-oauth"), System.getenv("PATH"), message -> {});
  }

  public static DatabaseAddress empty() {
    return ACCESS.database("test" + COUNT.incrementAndGet());
  }

  public static Database migrated() {
    DatabaseAddress address = empty();
    new Migrations(address).run(false);
    return Database.direct(address);
  }

  public static Database platform() {
    Database database = Database.direct(empty());
    new PlatformTables(database).createStandIn();
    return database;
  }

  private static Access start() {
    io.dropwizard.logging.common.BootstrapLogging.bootstrap(ch.qos.logback.classic.Level.ERROR);
    DataFolder folder =
        DataFolder.claim(Path.of("target", "checks", "mariadb-" + RandomHex.ofBytes(4)))
            .orElseThrow();
    EmbeddedMariaDb server = new EmbeddedMariaDb(installation(), folder);
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    return server.start(message -> {});
  }
}
