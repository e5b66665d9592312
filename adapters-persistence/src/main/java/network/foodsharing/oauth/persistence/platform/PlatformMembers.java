package network.foodsharing.oauth.persistence.platform;

import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.member.EmailBlacklist;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.persistence.database.Columns;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;

/** Members from {@code fs_foodsaver}, with their regions in the same round trip. */
public final class PlatformMembers implements Members {
  private static final String SELECT =
      "SELECT " + MemberRows.COLUMNS.sql() + " FROM fs_foodsaver m ";

  /** No member comes twice, so remembering the answers of subqueries only costs. */
  private static final String MANY =
      """
      SET STATEMENT optimizer_switch = 'subquery_cache=off' FOR
      SELECT %s FROM fs_foodsaver m WHERE m.id IN (%s)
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
                .map(MemberRows.COLUMNS.mapper())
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
                .map(MemberRows.COLUMNS.mapper())
                .findOne());
  }

  @Override
  public Map<MemberId, Member> findAll(Set<MemberId> ids) {
    if (ids.isEmpty()) {
      return Map.of();
    }
    long[] numbers = ids.stream().mapToLong(MemberId::value).sorted().toArray();
    Columns<Member> columns = MemberRows.between(numbers[0], numbers[numbers.length - 1]);
    return database
        .list(MANY.formatted(columns.sql(), Row.numbersOf(Arrays.stream(numbers))), columns::read)
        .stream()
        .collect(toMap(Member::id, member -> member));
  }

  @Override
  public long count() {
    return new MemberCounts(database).open();
  }

  @Override
  public long countIn(Set<RegionId> regions, boolean ambassadorsOnly) {
    if (regions.isEmpty()) {
      return 0;
    }
    MemberCounts counts = new MemberCounts(database);
    return ambassadorsOnly ? counts.openAmbassadorsOf(regions) : counts.openIn(regions);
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
}
