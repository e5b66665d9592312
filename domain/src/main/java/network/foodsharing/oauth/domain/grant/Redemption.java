package network.foodsharing.oauth.domain.grant;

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
}
