package network.foodsharing.oauth.application.logout;

import java.time.Clock;
import network.foodsharing.oauth.application.access.EndGrants;
import network.foodsharing.oauth.application.port.IdTokens;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.domain.grant.Ending;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.session.Login;
import network.foodsharing.oauth.domain.session.Logins;
import network.foodsharing.oauth.domain.session.PlatformCookies;

/** Ends a login together with the grants that came from it. */
public final class EndLogins {
  private final Logins logins;
  private final PlatformCookies platformCookies;
  private final EndGrants end;
  private final SecurityLog log;
  private final Clock clock;

  public EndLogins(
      Logins logins, PlatformCookies platformCookies, EndGrants end, SecurityLog log, Clock clock) {
    this.logins = logins;
    this.platformCookies = platformCookies;
    this.end = end;
    this.log = log;
    this.clock = clock;
  }

  /** Grants first: after a fault in between, the member is still logged in and can try again. */
  void current(Login login) {
    MemberId member = login.authentication().member();
    end.ofMember(
        member, grant -> grant.authentication().session().equals(login.id()), Ending.LOGGED_OUT);
    logins.remove(login.id());
    log.record(SecurityLog.Event.LOGOUT, member);
  }

  /**
   * For a login that is not this browser's. If it still runs in another, an ID token is too little
   * to end it, and only the grants of that token's own app end.
   */
  void hinted(IdTokens.Hint hint) {
    boolean running =
        logins
            .find(hint.session())
            .filter(login -> clock.instant().isBefore(login.expiresAt()))
            .isPresent();
    end.ofMember(
        hint.member(),
        grant ->
            grant.authentication().session().equals(hint.session())
                && (!running || grant.audience().equals(hint.client())),
        Ending.LOGGED_OUT);
  }

  void platformCookie(Secret cookie) {
    platformCookies.end(cookie.digest(), clock.instant());
  }
}
