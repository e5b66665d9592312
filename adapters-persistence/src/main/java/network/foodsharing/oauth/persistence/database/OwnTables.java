package network.foodsharing.oauth.persistence.database;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Our tables as they were at the start, when they were known to fit this release. */
public final class OwnTables {
  private static final Pattern CREATED =
      Pattern.compile("CREATE TABLE (?:IF NOT EXISTS )?(oidc_\\w+)");
  private static final String COLUMNS =
      """
      SELECT LOWER(CONCAT(table_name, '.', column_name)) FROM information_schema.columns
      WHERE table_schema = DATABASE() AND table_name LIKE 'oidc%'
      """;

  private final Database database;
  private final List<String> needed;

  public OwnTables(Database database) {
    this.database = database;
    // An operator's copy of a table may come and go.
    Set<String> ours =
        CREATED
            .matcher(Scripts.read(OwnTables.class, "/" + Migrations.CHANGELOG))
            .results()
            .map(found -> found.group(1))
            .collect(toSet());
    this.needed =
        columns(database).stream().filter(name -> ours.contains(tableOf(name))).sorted().toList();
  }

  /** The tables and columns that have gone since, or that the database user may no longer see. */
  public List<String> missing() {
    Set<String> columns = columns(database);
    Set<String> tables = columns.stream().map(OwnTables::tableOf).collect(toSet());
    return needed.stream()
        .filter(name -> !columns.contains(name))
        .map(name -> tables.contains(tableOf(name)) ? name : tableOf(name))
        .distinct()
        .toList();
  }

  private static Set<String> columns(Database database) {
    return database.get(handle -> handle.createQuery(COLUMNS).mapTo(String.class).set());
  }

  private static String tableOf(String column) {
    return column.substring(0, column.indexOf('.'));
  }
}
