package network.foodsharing.oauth.persistence.platform;

import java.util.Set;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;

/** Counts members in the database. A test holds these terms against the domain's decision. */
final class MemberCounts {
  private static final String OPEN = "m.active = 1 AND m.deleted_at IS NULL AND m.password <> ''";

  /** From about this many regions on, it is quicker to start from the members. */
  private static final int WIDE = 1000;

  /**
   * Left to itself, MariaDB turns a long list of regions into a join that takes several times as
   * long, and goes on after we have stopped waiting.
   */
  private static final String AS_WRITTEN =
      """
      SET STATEMENT in_predicate_conversion_threshold = 0, max_statement_time = 2.4,
        optimizer_switch = 'subquery_cache=off,exists_to_in=off' FOR
      """;

  private static final String FROM_MEMBERSHIPS =
      """
      SELECT COUNT(*) FROM (
        SELECT 1 FROM %2$s STRAIGHT_JOIN fs_foodsaver m ON m.id = r.foodsaver_id
        WHERE r.foodsaver_id %4$s AND r.active = 1 AND r.bezirk_id IN (%3$s) AND %1$s
        GROUP BY r.foodsaver_id) admitted
      """;

  /** "+ 0" keeps the long list from being tried as index ranges for each member. */
  private static final String FROM_MEMBERS =
      """
      SELECT COUNT(*) FROM fs_foodsaver m WHERE m.id %4$s AND %1$s AND EXISTS (
        SELECT 1 FROM %2$s WHERE r.foodsaver_id = m.id AND r.active = 1 AND r.bezirk_id + 0 IN (%3$s))
      """;

  private final Database database;

  MemberCounts(Database database) {
    this.database = database;
  }

  long open() {
    return number(AS_WRITTEN + "SELECT COUNT(*) FROM fs_foodsaver m WHERE " + OPEN);
  }

  /** The lower and the upper half of the ids are counted at the same time. */
  long openIn(Set<RegionId> regions, boolean ambassadorsOnly) {
    String template = !ambassadorsOnly && regions.size() >= WIDE ? FROM_MEMBERS : FROM_MEMBERSHIPS;
    String memberships =
        ambassadorsOnly
            ? "fs_botschafter b STRAIGHT_JOIN fs_foodsaver_has_bezirk r ON r.foodsaver_id = b.foodsaver_id AND r.bezirk_id = b.bezirk_id"
            : "fs_foodsaver_has_bezirk r";
    String ids = Row.numbersOf(regions.stream().mapToLong(RegionId::value));
    long middle = number("SELECT (MIN(id) + MAX(id)) DIV 2 FROM fs_foodsaver");
    return Stream.of("<= " + middle, "> " + middle)
        .parallel()
        .mapToLong(half -> number(AS_WRITTEN + template.formatted(OPEN, memberships, ids, half)))
        .sum();
  }

  private long number(String sql) {
    return database.list(sql, result -> result.getLong(1)).get(0);
  }
}
