package network.foodsharing.oauth.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import network.foodsharing.oauth.persistence.TestDatabases;
import org.junit.jupiter.api.Test;

class MigrationsTest {
  private final DatabaseAddress address = TestDatabases.empty();
  private final Migrations migrations = new Migrations(address);
  private final Database database = Database.direct(address);

  @Test
  void lookingForPendingChangesWritesNothing() {
    assertThat(migrations.pending()).isPositive();
    assertThat(names("SHOW TABLES")).isEmpty();
  }

  @Test
  void migratingTwiceLeavesOnlyOurOwnTablesEachWithAPrimaryKey() {
    migrations.run(false);
    migrations.run(false);
    assertThat(migrations.pending()).isZero();
    assertThat(names("SHOW TABLES"))
        .allMatch(name -> name.startsWith("oidc_"))
        .containsExactlyInAnyOrderElementsOf(
            names(
                "SELECT table_name FROM information_schema.table_constraints WHERE table_schema = DATABASE() AND constraint_type = 'PRIMARY KEY'"));
  }

  @Test
  void aMigrationThatWasKilledBeforeItRecordedItsWorkCanBeRepeated() {
    migrations.run(false);
    database.runScript(
        "DELETE FROM oidc_changelog; UPDATE oidc_changelog_lock SET locked = 1, lockedby = 'killed', lockgranted = NOW()");
    migrations.run(true);
    assertThat(migrations.pending()).isZero();
  }

  private List<String> names(String query) {
    return database.get(handle -> handle.createQuery(query).mapTo(String.class).list());
  }
}
