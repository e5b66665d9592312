package network.foodsharing.oauth.application.logout;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.signin.SignedIn;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.session.Login;

/**
 * What a logout in one browser has to end.
 *
 * @param platformCookie present if it must not log the browser straight in again
 */
public record FoundLogins(List<Login> all, Optional<Digest> platformCookie) {
  public FoundLogins {
    all = List.copyOf(all);
  }

  static FoundLogins of(Optional<SignedIn> visitor) {
    return new FoundLogins(visitor.map(SignedIn::login).stream().toList(), Optional.empty());
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }
}
