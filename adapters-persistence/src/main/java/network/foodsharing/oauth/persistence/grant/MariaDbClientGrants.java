package network.foodsharing.oauth.persistence.grant;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.grant.ClientGrants;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;

/** Reads {@code oidc_grant} one client at a time. */
public final class MariaDbClientGrants implements ClientGrants {
  private static final String SELECT = "SELECT " + GrantRows.COLUMNS.sql();
  private static final String AFTER =
      SELECT
          + " FROM oidc_grant g FORCE INDEX (by_client) WHERE client_id = ? AND id > ? AND "
          + GrantRows.OPEN
          + " ORDER BY id LIMIT ?";
  private static final String OF_MEMBERS =
      SELECT
          + " FROM oidc_grant g FORCE INDEX (by_member) WHERE member_id IN (<members>) AND client_id = :client AND "
          + GrantRows.OPEN;

  private static final String SAMPLE =
      SELECT
          + """
       FROM (SELECT MAX(id) AS id FROM oidc_grant g WHERE client_id = ? AND %s
         GROUP BY member_id ORDER BY RAND() LIMIT ?) drawn
       STRAIGHT_JOIN oidc_grant g ON g.id = drawn.id
      """
              .formatted(GrantRows.OPEN);

  private static final String SIGNED_IN =
      "SELECT DISTINCT g.member_id FROM oidc_grant g STRAIGHT_JOIN oidc_client c ON c.id = g.client_id WHERE "
          + GrantRows.LIVE
          + " LIMIT :limit";

  private final Database database;

  public MariaDbClientGrants(Database database) {
    this.database = database;
  }

  @Override
  public List<Grant> after(ClientId client, Optional<GrantId> last, int limit) {
    byte[] from = Row.bytesOf(last.map(GrantId::value).orElse(""));
    return database.get(
        handle ->
            handle
                .select(AFTER, client.value(), from, limit)
                .map(GrantRows.COLUMNS.mapper())
                .list());
  }

  @Override
  public List<Grant> of(ClientId client, Set<MemberId> members) {
    return members.isEmpty()
        ? List.of()
        : database.get(
            handle ->
                handle
                    .createQuery(OF_MEMBERS)
                    .bind("client", client.value())
                    .bindList("members", members.stream().map(MemberId::value).toList())
                    .map(GrantRows.COLUMNS.mapper())
                    .list());
  }

  @Override
  public List<Grant> sample(ClientId client, int limit) {
    return database.get(
        handle ->
            handle.select(SAMPLE, client.value(), limit).map(GrantRows.COLUMNS.mapper()).list());
  }

  @Override
  public boolean haveSignedIn(int members, Instant now) {
    return database
            .get(
                handle ->
                    handle
                        .createQuery(SIGNED_IN)
                        .bind("now", now.toEpochMilli())
                        .bind("watchedSince", Grant.watchedSince(now).toEpochMilli())
                        .bind("limit", members)
                        .mapTo(Long.class)
                        .list())
            .size()
        == members;
  }
}
