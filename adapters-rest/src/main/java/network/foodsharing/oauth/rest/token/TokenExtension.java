package network.foodsharing.oauth.rest.token;

import jakarta.ws.rs.container.ContainerRequestContext;
import network.foodsharing.oauth.application.token.TokenTerms;
import network.foodsharing.oauth.domain.client.Client;

/** Adds to a token request of any grant type. It refuses by throwing an {@code OAuthError}. */
public interface TokenExtension {
  TokenTerms addTo(TokenTerms terms, Client client, ContainerRequestContext request);
}
