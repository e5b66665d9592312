package network.foodsharing.oauth.domain.grant;

import java.util.Optional;
import network.foodsharing.oauth.domain.secret.RandomHex;

/** Names a grant in its code and tokens. Knowing it proves nothing. */
public record GrantId(String value) {
  public GrantId {
    if (!RandomHex.isId(value)) {
      throw new IllegalArgumentException("A grant id has 32 hex digits");
    }
  }

  public static Optional<GrantId> parse(String text) {
    return RandomHex.isId(text) ? Optional.of(new GrantId(text)) : Optional.empty();
  }
}
