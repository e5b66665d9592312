package network.foodsharing.oauth.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.persistence.TestDatabases;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqlFailureTest {
  private final Database database = Database.direct(TestDatabases.empty());
  private final AtomicInteger attempts = new AtomicInteger();

  @ParameterizedTest
  @CsvSource({"40001, 1213", "HY000, 1020"})
  void workThatLostAConflictIsRepeated(String state, int code) {
    database.run(
        handle -> {
          if (attempts.incrementAndGet() == 1) {
            fail(handle, state, code);
          }
        });

    assertThat(attempts).hasValue(2);
  }

  @Test
  void conflictsWithoutEndMakeTheDatabaseUnavailable() {
    assertThatThrownBy(() -> database.run(handle -> fail(handle, "40001", 1213)))
        .isInstanceOf(Unavailable.class);
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource({
    "08S01, 1047, a Galera node is not ready",
    "HY000, 1205, a causal read failed",
    "HY000, 1180, a commit failed",
    "70100, 1927, the connection was killed",
    "23000, 1452, the client was just deleted"
  })
  void otherPassingFaultsAreNotRepeated(String state, int code, String meaning) {
    assertThatThrownBy(
            () ->
                database.run(
                    handle -> {
                      attempts.incrementAndGet();
                      fail(handle, state, code);
                    }))
        .as(meaning)
        .isInstanceOf(Unavailable.class);
    assertThat(attempts).hasValue(1);
  }

  @Test
  void aTransactionThatLosesItsConnectionAtTheCommitIsNotRepeated() {
    database.runScript("CREATE TABLE note (id INT PRIMARY KEY)");

    assertThatThrownBy(
            () ->
                database.inTransaction(
                    handle -> {
                      handle.execute("INSERT INTO note VALUES (?)", attempts.incrementAndGet());
                      long id =
                          handle.createQuery("SELECT CONNECTION_ID()").mapTo(Long.class).one();
                      database.run(other -> other.execute("KILL " + id));
                      return true;
                    }))
        .isInstanceOf(Unavailable.class);
    assertThat(attempts).hasValue(1);
  }

  @Test
  void badSqlIsNotPassedOffAsAnOutage() {
    assertThatThrownBy(() -> database.run(handle -> handle.execute("SELEKT 1")))
        .isInstanceOf(JdbiException.class);
  }

  private static void fail(Handle handle, String state, int code) {
    handle.execute("SIGNAL SQLSTATE '" + state + "' SET MYSQL_ERRNO = " + code);
  }
}
