package network.foodsharing.oauth.rest.api;

import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.List;
import network.foodsharing.oauth.application.api.AddressToken;
import network.foodsharing.oauth.application.api.FindApis;
import network.foodsharing.oauth.application.token.TokenTerms;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.rest.http.Forms;
import network.foodsharing.oauth.rest.http.OAuthError;
import network.foodsharing.oauth.rest.token.TokenExtension;

/** Reads {@code resource} from a token request (RFC 8707 §2.2). */
public record ResourceParameter(AddressToken address) implements TokenExtension {
  @Override
  public TokenTerms addTo(TokenTerms terms, Client client, ContainerRequestContext request) {
    List<String> resources = FindApis.resourcesIn(Forms.of(request), client);
    return resources.isEmpty() ? terms : addressed(terms, client, resources);
  }

  public TokenTerms addressed(TokenTerms terms, Client client, List<String> resources) {
    return address
        .handle(terms, client, resources)
        .orElseThrow(
            () ->
                new OAuthError(
                        400,
                        "invalid_target",
                        "Send one resource, which must be an active API among this client's allowed_resources")
                    .thrown());
  }
}
