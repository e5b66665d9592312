package network.foodsharing.oauth.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import network.foodsharing.oauth.application.port.SetupProblem;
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

  /** Liquibase refuses to migrate a database that has run a changeset with another checksum. */
  @Test
  void everyChangesetStillHasTheChecksumThatDatabasesHaveRecorded() {
    migrations.run(false);
    assertThat(names("SELECT CONCAT(id, ' ', md5sum) FROM oidc_changelog ORDER BY orderexecuted"))
        .as("Add a new changeset's line to changeset-checksums.txt, and never change one")
        .containsExactlyElementsOf(
            Scripts.read(MigrationsTest.class, "/changeset-checksums.txt").lines().toList());
  }

  @Test
  void aMigrationThatWasKilledBeforeItRecordedItsWorkCanBeRepeated() {
    migrations.run(false);
    database.runScript(
        "DELETE FROM oidc_changelog; UPDATE oidc_changelog_lock SET locked = 1, lockedby = 'killed', lockgranted = NOW()");
    migrations.run(true);
    assertThat(migrations.pending()).isZero();
  }

  @Test
  void aServerThatRefusesTablesWithoutAPrimaryKeyCanBeMigrated() {
    database.runScript("SET GLOBAL innodb_force_primary_key = ON");
    try {
      assertThat(migrations.run(false)).isPositive();
    } finally {
      database.runScript("SET GLOBAL innodb_force_primary_key = OFF");
    }
    assertThat(migrations.pending()).isZero();
  }

  @Test
  void ofMigrationsThatMeetOnAnEmptyDatabaseOneDoesAllTheWork() throws Exception {
    long all = migrations.pending();
    ExecutorService threads = Executors.newFixedThreadPool(6);
    Callable<Long> migration = () -> new Migrations(address).run(false);
    List<Long> applied = new ArrayList<>();
    try {
      for (Future<Long> result : threads.invokeAll(Collections.nCopies(6, migration))) {
        applied.add(result.get());
      }
    } finally {
      threads.shutdown();
    }

    assertThat(applied).containsOnly(0L, all).containsOnlyOnce(all);
    assertThat(names("SELECT id FROM oidc_changelog_lock WHERE locked")).isEmpty();
  }

  @Test
  void aMigrationThatFailsSaysWhyAndLeavesNoLock() {
    database.runScript("CREATE TABLE oidc_client (id INT PRIMARY KEY)");

    assertThatThrownBy(() -> migrations.run(false))
        .isInstanceOf(SetupProblem.class)
        .hasMessageContaining("oidc_consent");
    assertThat(names("SELECT id FROM oidc_changelog_lock WHERE locked")).isEmpty();
  }

  private List<String> names(String query) {
    return database.get(handle -> handle.createQuery(query).mapTo(String.class).list());
  }
}
