package network.foodsharing.oauth.application.access;

import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.domain.grant.Ending;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.session.Logins;

/** Ends all of a member's logins and grants. Their consents stay. */
public final class SignOutEverywhere {
  private final Logins logins;
  private final EndGrants end;
  private final SecurityLog log;

  public SignOutEverywhere(Logins logins, EndGrants end, SecurityLog log) {
    this.logins = logins;
    this.end = end;
    this.log = log;
  }

  /** Returns how many grants have ended. */
  public int handle(MemberId member) {
    // Logins first, so that none makes a new grant behind our back.
    logins.removeAll(member);
    log.record(SecurityLog.Event.SIGNED_OUT_EVERYWHERE, member);
    return end.ofMember(member, grant -> true, Ending.SIGNED_OUT_EVERYWHERE);
  }
}
