package network.foodsharing.oauth.rest.token;

import network.foodsharing.oauth.application.token.RefreshTokens;
import network.foodsharing.oauth.application.token.TokenResult;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.rest.http.Forms;

/** {@code grant_type=refresh_token} (RFC 6749 §6). */
public record RefreshHandler(RefreshTokens refresh) implements GrantHandler {
  @Override
  public GrantType type() {
    return GrantType.REFRESH_TOKEN;
  }

  @Override
  public TokenResult handle(TokenRequest request) {
    return refresh.handle(
        request.client(),
        request.caller().spelled(),
        new Secret(Forms.required(request.form(), "refresh_token")),
        Forms.optional(request.form(), "scope").map(Scopes::parse),
        request.terms());
  }
}
