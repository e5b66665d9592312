package network.foodsharing.oauth.domain.grant;

import java.util.Optional;
import java.util.function.Supplier;

/** What a grant makes of a code or refresh token. */
public sealed interface Redemption {
  /** It was the current one. Tokens are due once {@code next} is stored. */
  record Advanced(Grant next) implements Redemption {}

  /** It was replaced within the grace time. Tokens are due, and nothing changes. */
  record Repeated() implements Redemption {}

  /** It was used before, so someone else may hold it too. The grant must end. */
  record Replayed(Ending ending, GrantRefusal refusal) implements Redemption {}

  /** It yields nothing and harms nothing. */
  record Refused(GrantRefusal refusal) implements Redemption {}

  default boolean yieldsTokens() {
    return this instanceof Advanced || this instanceof Repeated;
  }

  /**
   * A refusal by something beside the grant, which is asked only about a genuine code or token, and
   * keeps it from doing any harm.
   */
  default Redemption unless(Supplier<Optional<GrantRefusal>> refusal) {
    return this instanceof Refused
        ? this
        : refusal.get().<Redemption>map(Refused::new).orElse(this);
  }
}
