package network.foodsharing.oauth.application.signin;

import java.time.Clock;
import java.util.Optional;
import network.foodsharing.oauth.application.port.PlatformCookieJar;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.session.Login;
import network.foodsharing.oauth.domain.session.Logins;
import network.foodsharing.oauth.domain.session.LoginsWithMembers;

/** Finds the login behind a browser's cookies, and checks its member and password anew. */
public final class RecognizeLogin {
  private final LoginsWithMembers logins;
  private final Members members;
  private final Optional<TakeOverLogin> takeOver;
  private final Clock clock;

  @Deprecated
  public RecognizeLogin(
      Logins logins, Members members, Optional<TakeOverLogin> takeOver, Clock clock) {
    this(LoginsWithMembers.oneByOne(logins), members, takeOver, clock);
  }

  /** Without {@code takeOver}, the platform's login is not accepted. */
  public RecognizeLogin(
      LoginsWithMembers logins, Members members, Optional<TakeOverLogin> takeOver, Clock clock) {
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
            .flatMap(value -> logins.findWithMember(value.digest()))
            .filter(found -> found.login().authentication().at().isPresent())
            .flatMap(this::withMember);
    return takeOver.map(platform -> platform.with(jar).handle(own, platformCookie)).orElse(own);
  }

  private Optional<SignedIn> withMember(LoginsWithMembers.Found found) {
    Login login = found.login();
    return found
        .member()
        .or(() -> members.find(login.authentication().member()))
        .filter(member -> login.holdsFor(member, clock.instant()))
        .map(member -> new SignedIn(login, member));
  }
}
