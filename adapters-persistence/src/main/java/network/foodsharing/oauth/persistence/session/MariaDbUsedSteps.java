package network.foodsharing.oauth.persistence.session;

import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secondfactor.UsedSteps;
import network.foodsharing.oauth.persistence.database.Database;

/** Used authenticator codes, in {@code oidc_totp_use}. */
public final class MariaDbUsedSteps implements UsedSteps {
  private final Database database;

  public MariaDbUsedSteps(Database database) {
    this.database = database;
  }

  @Override
  public boolean use(MemberId member, long step) {
    return database.insert(
        handle ->
            handle.execute(
                "INSERT INTO oidc_totp_use (member_id, step) VALUES (?, ?)", member.value(), step));
  }
}
