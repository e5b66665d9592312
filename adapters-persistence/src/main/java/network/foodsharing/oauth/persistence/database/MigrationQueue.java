package network.foodsharing.oauth.persistence.database;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import network.foodsharing.oauth.application.port.SetupProblem;

/**
 * Lets one migration run at a time, on all nodes of a cluster. Liquibase's own lock, row 1 of the
 * same table, is not enough: it races while it makes its tables, and gives up when it loses a
 * certification on Galera. Ours is row 2.
 */
final class MigrationQueue {
  static final String TABLE = "oidc_changelog_lock";

  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final Duration POLL = Duration.ofMillis(200);
  private static final String CREATE =
      """
      CREATE TABLE IF NOT EXISTS oidc_changelog_lock (
        ID INT NOT NULL PRIMARY KEY, LOCKED BOOLEAN NOT NULL, LOCKGRANTED DATETIME, LOCKEDBY VARCHAR(255)
      ) ENGINE InnoDB
      """;
  private static final String ROWS =
      "INSERT IGNORE INTO oidc_changelog_lock (id, locked) VALUES (1, FALSE), (2, FALSE)";
  private static final String TAKE =
      "UPDATE oidc_changelog_lock SET locked = TRUE, lockgranted = UTC_TIMESTAMP() WHERE id = 2 AND NOT locked";
  private static final String RELEASE =
      "UPDATE oidc_changelog_lock SET locked = FALSE, lockgranted = NULL, lockedby = NULL";
  private static final String HELD = "SELECT COUNT(*) FROM oidc_changelog_lock WHERE locked";

  private final DatabaseAddress address;
  private final Database database;

  MigrationQueue(DatabaseAddress address) {
    this.address = address;
    this.database = Database.direct(address);
  }

  static SetupProblem blocked(DatabaseAddress address) {
    return new SetupProblem(
        "Another migration holds the lock on "
            + address
            + ": if none is running, repeat db-migrate with --unlock.");
  }

  void open(boolean unlock) {
    // On Galera even a CREATE that changes nothing aborts those who are writing to the table.
    if (!exists()) {
      execute(CREATE);
    }
    execute(ROWS);
    if (unlock) {
      execute(RELEASE);
    }
  }

  <T> T inTurn(Supplier<T> migration) {
    await(() -> execute(TAKE) == 1);
    try {
      return migration.get();
    } finally {
      execute(RELEASE + " WHERE id = 2");
    }
  }

  /** It only reads. */
  void awaitEmpty(Runnable beforeWaiting) {
    if (exists() && isHeld()) {
      beforeWaiting.run();
      await(() -> !isHeld());
    }
  }

  private void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw blocked(address);
      }
      LockSupport.parkNanos(POLL.toNanos());
    }
  }

  private boolean exists() {
    return !database.columnsOf(TABLE).isEmpty();
  }

  private boolean isHeld() {
    return database.get(handle -> handle.createQuery(HELD).mapTo(Integer.class).one()) > 0;
  }

  private int execute(String sql) {
    return database.get(handle -> handle.execute(sql));
  }
}
