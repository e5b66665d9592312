package network.foodsharing.oauth.persistence.platform;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Set;
import network.foodsharing.oauth.domain.brake.EmptyTables;
import network.foodsharing.oauth.domain.brake.PlatformTable;
import network.foodsharing.oauth.persistence.database.Database;

/** Looks for a first row in each of the platform's tables. */
public final class PlatformEmptyTables implements EmptyTables {
  private static final String SELECT =
      Arrays.stream(PlatformTable.values())
          .map(
              table ->
                  "SELECT '%s' FROM DUAL WHERE NOT EXISTS (SELECT 1 FROM %s)"
                      .formatted(table, nameOf(table)))
          .collect(joining(" UNION ALL "));

  private final Database database;

  public PlatformEmptyTables(Database database) {
    this.database = database;
  }

  @Override
  public Set<PlatformTable> find() {
    return database.get(
        handle -> handle.createQuery(SELECT).mapTo(String.class).map(PlatformTable::valueOf).set());
  }

  public static String nameOf(PlatformTable table) {
    return switch (table) {
      case MEMBERS -> "fs_foodsaver";
      case MEMBERSHIPS -> "fs_foodsaver_has_bezirk";
      case AMBASSADORS -> "fs_botschafter";
      case REGIONS -> "fs_bezirk";
    };
  }
}
