package network.foodsharing.oauth.application.signin;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.session.Login;
import network.foodsharing.oauth.domain.session.Logins;
import network.foodsharing.oauth.domain.session.PlatformCookies;
import network.foodsharing.oauth.domain.throttle.KnownAccounts;

/** Gives a browser its login, once the member has proved all that they must. */
public final class StartLogin {
  private final Logins logins;
  private final PlatformCookies platformCookies;
  private final Seal<KnownAccounts> seal;
  private final Duration lifetime;
  private final SecurityLog log;

  public StartLogin(
      Logins logins,
      PlatformCookies platformCookies,
      Seal<KnownAccounts> seal,
      Duration lifetime,
      SecurityLog log) {
    this.seal = seal;
    this.logins = logins;
    this.platformCookies = platformCookies;
    this.lifetime = lifetime;
    this.log = log;
  }

  /** The browser's earlier login is renewed if it is the same member's, and ends if not. */
  LogIn.LoggedIn handle(Member member, Browser browser, Instant now) {
    Optional<Login> earlier = browser.login();
    Secret cookie = Secret.random();
    Optional<Login> renewed = earlier.flatMap(login -> login.renew(member, cookie, now, lifetime));
    if (earlier.isPresent() && renewed.isEmpty()) {
      earlier.get().platformCookie().ifPresent(followed -> platformCookies.end(followed, now));
      logins.remove(earlier.get().id());
    }
    if (renewed.filter(login -> logins.replace(earlier.orElseThrow(), login)).isEmpty()) {
      logins.add(Login.begin(member, cookie, now, lifetime));
    }
    log.record(SecurityLog.Event.LOGIN, member.id());
    return new LogIn.LoggedIn(
        cookie, lifetime, new Secret(seal.seal(knownTo(browser).with(member.id()))));
  }

  KnownAccounts knownTo(Browser browser) {
    return browser
        .knownAccounts()
        .flatMap(cookie -> seal.open(cookie.value()))
        .orElse(KnownAccounts.NONE);
  }
}
