package network.foodsharing.oauth.rest.token;

import io.dropwizard.auth.AuthFilter;
import jakarta.annotation.Priority;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Optional;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.application.token.AuthenticateClient;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.rest.http.AuthorizationHeader;
import network.foodsharing.oauth.rest.http.Forms;
import network.foodsharing.oauth.rest.http.OAuthError;

/** Authenticates clients by Basic, by the form, or by their id alone if they are public. */
@Priority(Priorities.AUTHENTICATION)
public final class ClientAuthFilter extends AuthFilter<ClientCredentials, CallingClient> {
  public ClientAuthFilter(AuthenticateClient authenticate) {
    this.authenticator =
        credentials ->
            authenticate
                .handle(credentials.id(), credentials.secret())
                .map(client -> new CallingClient(client, new ClientId(credentials.id())));
  }

  @Override
  public void filter(ContainerRequestContext request) {
    if (!authenticate(request, credentials(request).orElse(null), "Basic")) {
      throw invalidClient("Unknown client or wrong secret");
    }
  }

  static WebApplicationException invalidClient(String description) {
    return new WebApplicationException(
        new OAuthError(401, "invalid_client", description)
            .response()
            .header(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"oauth\"")
            .build());
  }

  private static Optional<ClientCredentials> credentials(ContainerRequestContext request) {
    Parameters form = Forms.of(request);
    Optional<String> id = Forms.optional(form, "client_id");
    Optional<Secret> secret = Forms.optional(form, "client_secret").map(Secret::new);
    Optional<String> basic = AuthorizationHeader.credentials(request, "Basic");
    if (basic.isEmpty()) {
      return id.map(value -> new ClientCredentials(value, secret));
    }
    if (secret.isPresent()) {
      throw OAuthError.invalidRequest("Send the secret either by Basic or in the form, not both")
          .thrown();
    }
    return basic
        .flatMap(ClientCredentials::fromBasic)
        .filter(found -> id.map(found.id()::equals).orElse(true));
  }
}
