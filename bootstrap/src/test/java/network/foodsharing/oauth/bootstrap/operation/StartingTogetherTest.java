package network.foodsharing.oauth.bootstrap.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import network.foodsharing.oauth.bootstrap.config.Settings;
import network.foodsharing.oauth.bootstrap.harness.CommandLine;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import network.foodsharing.oauth.bootstrap.startup.Databases;
import network.foodsharing.oauth.bootstrap.startup.KeyMaterial;
import network.foodsharing.oauth.bootstrap.startup.Teardown;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.DatabaseAddress;
import network.foodsharing.oauth.persistence.database.Migrations;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StartingTogetherTest {
  private final TestServer server = TestServer.outside();

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void migrationsOfAnEmptyDatabaseAllSucceed() {
    DatabaseAddress empty = TestServer.newDatabase();
    server.with("OAUTH_DB_URL", empty.url());

    for (CommandLine migration :
        Unchecked.race(3, () -> CommandLine.run(server.home, server.variables, "db-migrate"))) {
      assertThat(migration.awaitExit()).as(migration.output()).isZero();
      assertThat(migration.output()).hasLineCount(2).contains("up to date", "They are in");
    }
    assertThat(new Migrations(empty).pending()).isZero();
  }

  @Test
  void aStartWaitsForAMigrationThatIsRunning() {
    Settings.Storage storage = Settings.load(server.variables, server.home).storage();
    Databases databases = Databases.openShared(storage, new Teardown(), message -> {});
    Database database = Database.direct(databases.own());
    database.runScript(
        "UPDATE oidc_changelog_lock SET locked = TRUE; RENAME TABLE oidc_changelog TO unfinished");
    List<String> said = new ArrayList<>();

    databases.requireUpToDate(
        message -> {
          said.add(message);
          database.runScript(
              "RENAME TABLE unfinished TO oidc_changelog; UPDATE oidc_changelog_lock SET locked = FALSE");
        });

    assertThat(said).singleElement().asString().startsWith("Waiting for the migration");
  }

  @Test
  void nodesThatShareAnEmptyKeysFolderEndUpWithTheSameKeys() {
    Settings settings = Settings.load(server.variables, TestServer.newFolder());
    Database database = Database.direct(settings.storage().own().orElseThrow());

    List<KeyMaterial> keys =
        Unchecked.race(2, () -> KeyMaterial.load(settings.keys(), database, message -> {}));

    assertThat(keys.get(0).encryption().fingerprint())
        .isEqualTo(keys.get(1).encryption().fingerprint());
    assertThat(keys.get(0).signer().publicKey()).isEqualTo(keys.get(1).signer().publicKey());
  }
}
