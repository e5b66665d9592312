package network.foodsharing.oauth.persistence.grant;

import java.util.Optional;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.grant.GrantsWithMembers;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;
import network.foodsharing.oauth.persistence.platform.MemberRows;

/** For when the platform's tables lie beside ours. */
public final class MariaDbGrantsWithMembers implements GrantsWithMembers {
  private static final String SELECT =
      "SELECT %s, %s FROM oidc_grant g LEFT JOIN fs_foodsaver m ON m.id = g.member_id WHERE g.id = ?"
          .formatted(GrantRows.COLUMNS.sql(), MemberRows.COLUMNS.sql());

  private final Database database;

  public MariaDbGrantsWithMembers(Database database) {
    this.database = database;
  }

  @Override
  public Optional<Found> findWithMember(GrantId id) {
    return database.get(
        handle ->
            handle
                .createQuery(SELECT)
                .bind(0, Row.bytesOf(id.value()))
                .map(
                    (result, context) ->
                        new Found(
                            GrantRows.COLUMNS.read(result),
                            MemberRows.COLUMNS.joinedAfter(GrantRows.COLUMNS.count(), result)))
                .findOne());
  }
}
