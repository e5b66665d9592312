package network.foodsharing.oauth.domain.session;

import java.util.Optional;
import network.foodsharing.oauth.domain.secret.RandomHex;

/** The {@code sid} that apps see. Knowing it proves nothing. */
public record SessionId(String value) {
  public SessionId {
    if (!RandomHex.isId(value)) {
      throw new IllegalArgumentException("A session id has 32 hex digits");
    }
  }

  public static Optional<SessionId> parse(String text) {
    return RandomHex.isId(text) ? Optional.of(new SessionId(text)) : Optional.empty();
  }
}
