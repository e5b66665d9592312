package network.foodsharing.oauth.persistence.platform;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import network.foodsharing.oauth.domain.member.Account;
import network.foodsharing.oauth.domain.member.EmailBlacklist;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.member.Profile;
import network.foodsharing.oauth.domain.member.Role;
import network.foodsharing.oauth.domain.region.Memberships;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;

/** Members from {@code fs_foodsaver}, with their regions in the same round trip. */
public final class PlatformMembers implements Members {
  private static final String SELECT =
      """
      SELECT m.id, m.name, m.nachname, m.email, m.password, m.photo, m.rolle, m.active,
        m.deleted_at IS NOT NULL AS deleted, COALESCE(m.totp_secret, '') <> '' AS second_factor,
        (SELECT GROUP_CONCAT(bezirk_id SEPARATOR ' ') FROM fs_foodsaver_has_bezirk
          WHERE foodsaver_id = m.id AND active = 1) AS accepted,
        (SELECT GROUP_CONCAT(bezirk_id SEPARATOR ' ') FROM fs_foodsaver_has_bezirk
          WHERE foodsaver_id = m.id AND active <> 1) AS applied,
        (SELECT GROUP_CONCAT(bezirk_id SEPARATOR ' ') FROM fs_botschafter
          WHERE foodsaver_id = m.id) AS ambassador
      FROM fs_foodsaver m
      """;

  /** Counting happens in the database. A test holds these terms against the domain's decision. */
  private static final String OPEN = "m.active = 1 AND m.deleted_at IS NULL AND m.password <> ''";

  /**
   * One pass over the memberships in key order. Left to itself, MariaDB turns a long list of
   * regions into a join that takes several times as long, and goes on after we have stopped
   * waiting.
   */
  private static final String COUNT_IN =
      """
      SET STATEMENT in_predicate_conversion_threshold = 0, max_statement_time = 2.4 FOR
      SELECT COUNT(*) FROM (
        SELECT 1 FROM fs_foodsaver_has_bezirk r %2$s
        STRAIGHT_JOIN fs_foodsaver m ON m.id = r.foodsaver_id
        WHERE r.active = 1 AND r.bezirk_id IN (%3$s) AND %1$s GROUP BY r.foodsaver_id) admitted
      """;

  private final Database database;

  public PlatformMembers(Database database) {
    this.database = database;
  }

  @Override
  public Optional<Member> find(MemberId id) {
    return database.get(
        handle ->
            handle
                .createQuery(SELECT + "WHERE m.id = :id")
                .bind("id", id.value())
                .map(Row.as(PlatformMembers::read))
                .findOne());
  }

  /** The column's collation ignores case. */
  @Override
  public Optional<Member> findByEmail(String email) {
    return database.get(
        handle ->
            handle
                .createQuery(SELECT + "WHERE m.email = :email")
                .bind("email", email)
                .map(Row.as(PlatformMembers::read))
                .findOne());
  }

  @Override
  public Map<MemberId, Member> findAll(Set<MemberId> ids) {
    if (ids.isEmpty()) {
      return Map.of();
    }
    return database.get(
        handle ->
            handle
                .createQuery(SELECT + "WHERE m.id IN (<ids>)")
                .define("ids", numbers(ids.stream().mapToLong(MemberId::value)))
                .map(Row.as(PlatformMembers::read))
                .collect(toMap(Member::id, member -> member)));
  }

  @Override
  public long count() {
    return database.get(
        handle ->
            handle
                .createQuery("SELECT COUNT(*) FROM fs_foodsaver m WHERE " + OPEN)
                .mapTo(Long.class)
                .one());
  }

  @Override
  public long countIn(Set<RegionId> regions, boolean ambassadorsOnly) {
    String sql =
        COUNT_IN.formatted(
            OPEN,
            ambassadorsOnly ? "JOIN fs_botschafter USING (foodsaver_id, bezirk_id)" : "",
            numbers(regions.stream().mapToLong(RegionId::value)));
    return regions.isEmpty()
        ? 0
        : database.get(handle -> handle.createQuery(sql).mapTo(Long.class).one());
  }

  /** Thousands of numbers are written into the statement, since binding each is slow. */
  private static String numbers(LongStream values) {
    return values.sorted().mapToObj(Long::toString).collect(joining(","));
  }

  /** Only newer releases of the platform have the column that turns an entry off. */
  @Override
  public EmailBlacklist blacklist() {
    String where =
        database.columnsOf("fs_email_blacklist").contains("active") ? " WHERE active <> 0" : "";
    return new EmailBlacklist(
        database.get(
            handle ->
                handle
                    .createQuery("SELECT email FROM fs_email_blacklist" + where)
                    .mapTo(String.class)
                    .list()));
  }

  private static Member read(Row row) throws SQLException {
    Optional<PasswordHash> password =
        row.optionalText("password").filter(hash -> !hash.isEmpty()).map(PasswordHash::new);
    return new Member(
        new MemberId(row.number("id")),
        new Account(
            password, row.number("active") == 1, row.flag("deleted"), row.flag("second_factor")),
        new Profile(
            row.optionalText("name"),
            row.optionalText("nachname"),
            row.optionalText("email"),
            row.optionalText("photo")),
        role(row.number("rolle")),
        new Memberships(
            row.regionIds("accepted"), row.regionIds("applied"), row.regionIds("ambassador")));
  }

  private static Role role(long number) {
    Role[] roles = Role.values();
    return roles[(int) Math.max(0, Math.min(number, roles.length - 1))];
  }
}
