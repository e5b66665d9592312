package network.foodsharing.oauth.rest.token;

import network.foodsharing.oauth.application.token.TokenResult;
import network.foodsharing.oauth.domain.client.GrantType;

/** One grant type of the token endpoint. An error of its own is a thrown {@code OAuthError}. */
public interface GrantHandler {
  GrantType type();

  TokenResult handle(TokenRequest request);
}
