package network.foodsharing.oauth.application.signin;

import java.time.Clock;
import java.util.Optional;
import network.foodsharing.oauth.application.port.PlatformCookieJar;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.session.Login;
import network.foodsharing.oauth.domain.session.Logins;

/** Finds the login behind a browser's cookies, and checks its member and password anew. */
public final class RecognizeLogin {
  private final Logins logins;
  private final Members members;
  private final Optional<TakeOverLogin> takeOver;
  private final Clock clock;

  /** Without {@code takeOver}, the platform's login is not accepted. */
  public RecognizeLogin(
      Logins logins, Members members, Optional<TakeOverLogin> takeOver, Clock clock) {
    this.logins = logins;
    this.members = members;
    this.takeOver = takeOver;
    this.clock = clock;
  }

  public Optional<SignedIn> handle(Optional<Secret> cookie, Optional<Secret> platformCookie) {
    return handle(cookie, platformCookie, PlatformCookieJar.EMPTY);
  }

  public Optional<SignedIn> handle(
      Optional<Secret> cookie, Optional<Secret> platformCookie, PlatformCookieJar jar) {
    // The platform's cookie must not pass for ours, or nobody would ask the platform about it.
    Optional<SignedIn> own =
        cookie
            .flatMap(value -> logins.findByCookie(value.digest()))
            .filter(login -> login.authentication().at().isPresent())
            .flatMap(this::withMember);
    return takeOver.map(platform -> platform.with(jar).handle(own, platformCookie)).orElse(own);
  }

  private Optional<SignedIn> withMember(Login login) {
    return members
        .find(login.authentication().member())
        .filter(member -> login.holdsFor(member, clock.instant()))
        .map(member -> new SignedIn(login, member));
  }
}
