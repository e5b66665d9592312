package network.foodsharing.oauth.domain.client;

import java.util.Set;

/** A client's switches. They are stored by name, so a new one needs no migration. */
public enum ClientOption {
  /** Asks PKCE of a confidential client. A public one needs it anyway. */
  REQUIRE_PKCE,
  ALLOW_PLAIN_PKCE,
  CLAIMS_IN_ID_TOKEN,
  /**
   * For an imported client, as on the PHP server: it may omit {@code openid}, spell its id in
   * another case, and send a secret though it is public. Only {@link Client} reads this.
   */
  LEGACY_LENIENCY;

  public static final Set<ClientOption> DEFAULTS = Set.of(CLAIMS_IN_ID_TOKEN);
}
