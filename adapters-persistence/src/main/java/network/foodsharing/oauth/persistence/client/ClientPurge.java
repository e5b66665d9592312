package network.foodsharing.oauth.persistence.client;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.persistence.database.Database;

/**
 * Deletes the rows that hang on a client. The foreign keys would do it too, but in one statement
 * that locks and runs for too long. Each batch starts where the last one ended, since the rows
 * before that stay in the index for a while, and would be stepped over again and again.
 */
final class ClientPurge {
  private static final int BATCH = 1000;

  /** A table, and the column that orders one client's rows. */
  private record Table(String name, String key) {}

  private final Database database;
  private final ClientId client;
  private final String condition;
  private final Deque<Table> tables =
      new ArrayDeque<>(
          List.of(
              new Table("oidc_grant", "id"),
              new Table("oidc_consent", "member_id"),
              new Table("oidc_revoked_token", "id"),
              new Table("oidc_single_use", "digest"),
              new Table("oidc_hold", "member_id")));
  private Optional<Object> last = Optional.empty();

  /** Nothing is deleted unless the condition holds for the client's row {@code c}. */
  ClientPurge(Database database, ClientId client, String condition) {
    this.database = database;
    this.client = client;
    this.condition = condition;
  }

  /** Stops after one full batch. Returns true once nothing is left. */
  boolean some() {
    while (!tables.isEmpty()) {
      List<Object> keys = nextKeys(tables.element());
      if (!keys.isEmpty() && !delete(tables.element(), keys)) {
        return true;
      }
      if (keys.size() == BATCH) {
        last = Optional.of(keys.get(BATCH - 1));
        return false;
      }
      last = Optional.empty();
      tables.remove();
    }
    return true;
  }

  private List<Object> nextKeys(Table table) {
    String sql =
        "SELECT %2$s FROM %1$s WHERE client_id = ? %3$s ORDER BY %2$s LIMIT %4$d"
            .formatted(
                table.name(),
                table.key(),
                last.isPresent() ? "AND " + table.key() + " > ?" : "",
                BATCH);
    Object[] values = Stream.concat(Stream.of(client.value()), last.stream()).toArray();
    return database.get(
        handle -> handle.select(sql, values).map((row, context) -> row.getObject(1)).list());
  }

  /** Returns false if the condition no longer holds. It is asked after the keys were read. */
  private boolean delete(Table table, List<Object> keys) {
    return database.inTransaction(
        handle -> {
          boolean holds =
              handle
                  .select(
                      "SELECT 1 FROM oidc_client c WHERE id = ? AND "
                          + condition
                          + " LOCK IN SHARE MODE",
                      client.value())
                  .mapTo(Integer.class)
                  .findOne()
                  .isPresent();
          if (holds) {
            handle
                .createUpdate(
                    "DELETE FROM %s WHERE client_id = :client AND %s IN (<keys>)"
                        .formatted(table.name(), table.key()))
                .bind("client", client.value())
                .bindList("keys", keys)
                .execute();
          }
          return holds;
        });
  }
}
