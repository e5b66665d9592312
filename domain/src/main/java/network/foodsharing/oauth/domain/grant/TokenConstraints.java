package network.foodsharing.oauth.domain.grant;

import java.util.Optional;
import network.foodsharing.oauth.domain.api.Audience;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.dpop.DpopSettings;
import network.foodsharing.oauth.domain.dpop.KeyThumbprint;
import network.foodsharing.oauth.domain.setting.SettingValues;

/** Where an access token works, and for the holder of which key (RFC 9700 §2.2, §2.3). */
public record TokenConstraints(Optional<Audience> audience, Optional<KeyThumbprint> key) {
  public static final TokenConstraints NONE =
      new TokenConstraints(Optional.empty(), Optional.empty());

  public TokenConstraints addressedTo(Audience api) {
    return new TokenConstraints(Optional.of(api), key);
  }

  public TokenConstraints boundTo(KeyThumbprint proven) {
    return new TokenConstraints(audience, Optional.of(proven));
  }

  /**
   * A code or refresh token that is bound to a key yields only tokens that are bound to the same.
   */
  public Optional<GrantRefusal> refusalOfOneBoundTo(Optional<KeyThumbprint> bound) {
    return bound.isEmpty() || bound.equals(key)
        ? Optional.empty()
        : Optional.of(GrantRefusal.KEY_NOT_PROVEN);
  }

  /** A confidential client's refresh token is bound by its authentication (RFC 9449 §5). */
  public RefreshToken bind(RefreshToken token, Client client) {
    return client.isConfidential()
        ? token
        : new RefreshToken(token.grant(), token.generation(), token.grantSecret(), key);
  }

  /** False for an unbound token from before its client had {@code require_dpop}. */
  public boolean sufficeUnder(SettingValues client) {
    return key.isPresent() || !client.get(DpopSettings.REQUIRE_DPOP);
  }

  public String tokenType() {
    return key.isPresent() ? "DPoP" : "Bearer";
  }
}
