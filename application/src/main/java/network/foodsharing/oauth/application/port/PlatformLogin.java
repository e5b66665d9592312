package network.foodsharing.oauth.application.port;

import java.util.Optional;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Secret;

/** Asks the platform who is logged in there. */
public interface PlatformLogin {
  sealed interface Answer {}

  record LoggedIn(MemberId member) implements Answer {}

  enum NoMember implements Answer {
    NOBODY,
    UNREACHABLE
  }

  Answer ask(Optional<Secret> cookie);

  default Answer ask(Optional<Secret> cookie, PlatformCookieJar jar) {
    return ask(cookie);
  }
}
