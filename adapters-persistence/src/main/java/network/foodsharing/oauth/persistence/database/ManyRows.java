package network.foodsharing.oauth.persistence.database;

import java.util.Collections;
import java.util.List;
import org.jdbi.v3.core.Handle;

/**
 * Inserts many rows in one statement, where the driver's batch would take a round trip for each.
 */
public final class ManyRows {
  private ManyRows() {}

  /**
   * {@code %s} in the statement stands for the rows. There is at least one, and no value is null.
   */
  public static int insert(Handle handle, String sql, List<List<?>> rows) {
    String row = "(" + String.join(", ", Collections.nCopies(rows.get(0).size(), "?")) + ")";
    return handle.execute(
        sql.formatted(String.join(", ", Collections.nCopies(rows.size(), row))),
        rows.stream().flatMap(List::stream).toArray());
  }
}
