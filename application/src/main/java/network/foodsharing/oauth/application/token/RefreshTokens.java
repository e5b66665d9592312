package network.foodsharing.oauth.application.token;

import java.util.Optional;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.grant.GrantRefusal;
import network.foodsharing.oauth.domain.grant.Lifetimes;
import network.foodsharing.oauth.domain.grant.RefreshToken;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;

/** Trades a refresh token for the next one (RFC 6749 §6). */
public final class RefreshTokens {
  private final Seal<RefreshToken> seal;
  private final Settlement settlement;
  private final Lifetimes lifetimes;

  public RefreshTokens(Seal<RefreshToken> seal, Settlement settlement, Lifetimes lifetimes) {
    this.seal = seal;
    this.settlement = settlement;
    this.lifetimes = lifetimes;
  }

  public TokenResult handle(Client client, Secret presented, Optional<Scopes> wanted) {
    if (!client.mayUse(GrantType.REFRESH_TOKEN)) {
      return new TokenResult.GrantTypeNotAllowed();
    }
    return seal.open(presented.value())
        .flatMap(
            token ->
                settlement.settle(
                    token.grant(),
                    client,
                    wanted,
                    (grant, now) -> grant.refresh(client, token, wanted, now, lifetimes)))
        .orElse(new TokenResult.Refused(GrantRefusal.INVALID_REFRESH_TOKEN));
  }
}
