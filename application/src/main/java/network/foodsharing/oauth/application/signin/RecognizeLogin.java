package network.foodsharing.oauth.application.signin;

import java.time.Clock;
import java.util.Optional;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.session.Login;
import network.foodsharing.oauth.domain.session.Logins;

/** Finds the login behind a cookie, and checks its member and password anew. */
public final class RecognizeLogin {
  private final Logins logins;
  private final Members members;
  private final Clock clock;

  public RecognizeLogin(Logins logins, Members members, Clock clock) {
    this.logins = logins;
    this.members = members;
    this.clock = clock;
  }

  public Optional<SignedIn> handle(Secret cookie) {
    return logins.findByCookie(cookie.digest()).flatMap(this::withMember);
  }

  private Optional<SignedIn> withMember(Login login) {
    return members
        .find(login.authentication().member())
        .filter(member -> login.holdsFor(member, clock.instant()))
        .map(member -> new SignedIn(login, member));
  }
}
