package network.foodsharing.oauth.persistence.session;

import java.util.Optional;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.session.LoginsWithMembers;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.platform.MemberRows;

/** For when the platform's tables lie beside ours. */
public final class MariaDbLoginsWithMembers implements LoginsWithMembers {
  private static final String SELECT =
      "SELECT %s, %s FROM oidc_login l LEFT JOIN fs_foodsaver m ON m.id = l.member_id WHERE l.cookie_digest = ?"
          .formatted(LoginRows.COLUMNS.sql(), MemberRows.COLUMNS.sql());

  private final Database database;

  public MariaDbLoginsWithMembers(Database database) {
    this.database = database;
  }

  /** A displaced cookie is rare, and is looked for the plain way. */
  @Override
  public Optional<Found> findWithMember(Digest cookie) {
    return database
        .get(
            handle ->
                handle
                    .createQuery(SELECT)
                    .bind(0, cookie.bytes())
                    .map(
                        (result, context) ->
                            new Found(
                                LoginRows.COLUMNS.read(result),
                                MemberRows.COLUMNS.joinedAfter(LoginRows.COLUMNS.count(), result)))
                    .findOne())
        .or(() -> LoginsWithMembers.oneByOne(new MariaDbLogins(database)).findWithMember(cookie));
  }
}
