package network.foodsharing.oauth.domain.grant;

import java.util.Optional;
import network.foodsharing.oauth.domain.dpop.KeyThumbprint;
import network.foodsharing.oauth.domain.secret.Secret;

/**
 * What an encrypted refresh token holds. The grant's secret is in it so that the key files alone
 * cannot make one.
 *
 * @param key what it is bound to. That is kept here and not in the grant, so that a thief who binds
 *     a stolen token does not hide the replay of the unbound one.
 */
public record RefreshToken(
    GrantId grant, long generation, Secret grantSecret, Optional<KeyThumbprint> key) {
  public RefreshToken(GrantId grant, long generation, Secret grantSecret) {
    this(grant, generation, grantSecret, Optional.empty());
  }
}
