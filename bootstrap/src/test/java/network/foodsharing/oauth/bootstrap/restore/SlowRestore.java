package network.foodsharing.oauth.bootstrap.restore;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import network.foodsharing.oauth.bootstrap.harness.MariaDbTools;

/** Feeds a dump to the {@code mariadb} client, and halts wherever a table is not to be had. */
final class SlowRestore {
  /** What a table is after a statement of the dump. */
  enum State {
    MISSING("DROP TABLE"),
    EMPTY("CREATE TABLE"),
    LOCKED("LOCK TABLES");

    private final String statement;

    State(String statement) {
      this.statement = statement;
    }
  }

  /** The restore goes on when this returns. */
  interface Halt {
    void at(String table, State state) throws Exception;
  }

  private SlowRestore() {}

  static void run(MariaDbTools database, String dump, Halt halt) throws Exception {
    Process client = database.client();
    try (Writer input = client.outputWriter(UTF_8)) {
      for (String statement : dump.split("(?<=;\n)", -1)) {
        input.write(statement);
        for (State state : State.values()) {
          if (statement.contains(state.statement + " ")) {
            input.append("SELECT 'done';\n").flush();
            assertThat(client.inputReader(UTF_8).readLine()).isEqualTo("done");
            halt.at(
                statement.replaceFirst("(?s).*" + state.statement + "[^`]*`(\\w+)`.*", "$1"),
                state);
          }
        }
      }
    }
    assertThat(client.onExit().join().exitValue()).isZero();
  }
}
