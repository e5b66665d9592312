package network.foodsharing.oauth.persistence.grant;

import java.util.Optional;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.grant.Holding;
import network.foodsharing.oauth.domain.grant.Holdings;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.persistence.client.ClientRows;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;
import network.foodsharing.oauth.persistence.platform.MemberRows;
import network.foodsharing.oauth.persistence.platform.PlatformMembers;

/** One query if the platform's tables lie beside ours, and one for each database otherwise. */
public final class MariaDbHoldings implements Holdings {
  private static final int BEFORE_CLIENT = GrantRows.COLUMNS.count();
  private static final int BEFORE_MEMBER = BEFORE_CLIENT + ClientRows.COLUMNS.count();
  private static final String SELECT =
      """
      SELECT %s, %s %s
      FROM oidc_grant g STRAIGHT_JOIN oidc_client c ON c.id = g.client_id %s
      WHERE g.id = ?
      """;
  private static final String WITHOUT_MEMBER =
      SELECT.formatted(GrantRows.COLUMNS.sql(), ClientRows.COLUMNS.sql(), "", "");
  private static final String WITH_MEMBER =
      SELECT.formatted(
          GrantRows.COLUMNS.sql(),
          ClientRows.COLUMNS.sql(),
          ", " + MemberRows.COLUMNS.sql(),
          "LEFT JOIN fs_foodsaver m ON m.id = g.member_id");

  private final Database own;
  private final Optional<Members> elsewhere;

  public MariaDbHoldings(Database own, Database platform) {
    this.own = own;
    this.elsewhere =
        own.equals(platform) ? Optional.empty() : Optional.of(new PlatformMembers(platform));
  }

  @Override
  public Optional<Holding> find(GrantId id) {
    if (elsewhere.isEmpty()) {
      return query(
          WITH_MEMBER, id, result -> MemberRows.COLUMNS.joinedAfter(BEFORE_MEMBER, result));
    }
    return query(WITHOUT_MEMBER, id, result -> Optional.empty())
        .map(
            found ->
                new Holding(
                    found.grant(), found.client(), elsewhere.get().find(found.grant().member())));
  }

  private Optional<Holding> query(
      String sql, GrantId id, Database.Mapper<Optional<Member>> member) {
    return own.get(
        handle ->
            handle
                .createQuery(sql)
                .bind(0, Row.bytesOf(id.value()))
                .map(
                    (result, context) ->
                        new Holding(
                            GrantRows.COLUMNS.read(result),
                            ClientRows.COLUMNS.readAfter(BEFORE_CLIENT, result),
                            member.map(result)))
                .findOne());
  }
}
