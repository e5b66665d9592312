package network.foodsharing.oauth.bootstrap.faults;

import java.util.function.BooleanSupplier;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.bootstrap.faults.Event.Kind;
import network.foodsharing.oauth.persistence.database.Database;
import org.jdbi.v3.core.JdbiException;

/** Empties the platform's tables in turn, as a restore does, and puts their rows back. */
record EmptyTables(Database database, History history) {
  void strikeWhile(BooleanSupplier running) {
    for (int turn = 0; running.getAsBoolean(); turn++) {
      Waiting.pause(8000, 16_000);
      String table = Fixtures.TABLES.get(turn % Fixtures.TABLES.size());
      long began = history.now();
      System.out.printf("%4d s  EMPTY %s%n", began / 1_000_000, table);
      write("DELETE FROM " + table);
      Waiting.pause(2000, 5000);
      write(Fixtures.rowsOf(table));
      history.note(Kind.EMPTY_TABLE, 0, began);
    }
  }

  /** In a transaction, so that a try that is stuck on a paused node loses to the next one. */
  private void write(String statement) {
    Waiting.until(
        "the database",
        () -> {
          try {
            database.inTransaction(handle -> handle.execute(statement));
            return true;
          } catch (Unavailable | SetupProblem | JdbiException away) {
            return false;
          }
        });
  }
}
