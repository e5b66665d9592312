package network.foodsharing.oauth.application.token;

import java.util.List;
import network.foodsharing.oauth.application.access.EndGrants;
import network.foodsharing.oauth.application.port.AccessTokens;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.grant.Ending;
import network.foodsharing.oauth.domain.grant.Grants;
import network.foodsharing.oauth.domain.grant.RefreshToken;
import network.foodsharing.oauth.domain.secret.Secret;

/**
 * Ends the grant behind either kind of token (RFC 7009). Any other token is left alone, silently.
 */
public final class RevokeToken {
  private final AccessTokens accessTokens;
  private final Seal<RefreshToken> refreshTokens;
  private final LegacyTrade legacy;
  private final Grants grants;
  private final EndGrants end;

  public RevokeToken(
      AccessTokens accessTokens,
      Seal<RefreshToken> refreshTokens,
      LegacyTrade legacy,
      Grants grants,
      EndGrants end) {
    this.legacy = legacy;
    this.accessTokens = accessTokens;
    this.refreshTokens = refreshTokens;
    this.grants = grants;
    this.end = end;
  }

  public void handle(Client client, Secret token) {
    refreshTokens
        .open(token.value())
        .flatMap(refresh -> grants.find(refresh.grant()).filter(grant -> grant.hasIssued(refresh)))
        .or(() -> accessTokens.grantOf(token.value()).flatMap(grants::find))
        .or(() -> legacy.revoke(client, token).flatMap(grants::find))
        .filter(grant -> grant.isHeldBy(client.id()))
        .ifPresent(grant -> end.these(List.of(grant.id()), client, Ending.REVOKED));
  }
}
