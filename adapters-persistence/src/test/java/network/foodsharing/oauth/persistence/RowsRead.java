package network.foodsharing.oauth.persistence;

import network.foodsharing.oauth.persistence.database.Database;

/** Measures work by the rows and index entries that MariaDB looks at, which no load can change. */
public final class RowsRead {
  private static final String SO_FAR =
      """
      SELECT SUM(variable_value) FROM information_schema.global_status
      WHERE variable_name LIKE 'HANDLER_READ%' OR variable_name = 'HANDLER_ICP_ATTEMPTS'
      """;

  private RowsRead() {}

  public static long by(Database database, Runnable work) {
    long first = soFar(database);
    long before = soFar(database);
    work.run();
    long ownCost = before - first;
    return soFar(database) - before - ownCost;
  }

  private static long soFar(Database database) {
    return database.get(handle -> handle.createQuery(SO_FAR).mapTo(Long.class).one());
  }
}
