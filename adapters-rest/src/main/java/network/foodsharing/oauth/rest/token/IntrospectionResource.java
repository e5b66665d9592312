package network.foodsharing.oauth.rest.token;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.dropwizard.auth.Auth;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.application.token.IntrospectToken;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.rest.http.Forms;
import network.foodsharing.oauth.rest.json.Json;

/** Token introspection (RFC 7662). */
@Path("/oauth/introspect")
public final class IntrospectionResource {
  private final IntrospectToken introspect;
  private final Issuer issuer;

  public IntrospectionResource(IntrospectToken introspect, Issuer issuer) {
    this.introspect = introspect;
    this.issuer = issuer;
  }

  @POST
  public Response introspect(@Auth CallingClient caller, @Context ContainerRequestContext request) {
    IntrospectToken.Result result =
        introspect.handle(caller.client(), new Secret(Forms.required(Forms.of(request), "token")));
    if (result == IntrospectToken.Refused.PUBLIC_CLIENT) {
      throw ClientAuthFilter.invalidClient("Only confidential clients may introspect");
    }
    ObjectNode body = Json.object().put("active", result instanceof IntrospectToken.Active);
    if (result instanceof IntrospectToken.Active token) {
      body.put("iss", issuer.value())
          .put("sub", token.member().toString())
          .put("aud", caller.getName())
          .put("client_id", caller.getName())
          .put("scope", token.scopes().text())
          .put("iat", token.issuedAt().getEpochSecond())
          .put("exp", token.expiresAt().getEpochSecond());
      if (token.accessToken()) {
        body.put("token_type", "Bearer");
      }
    }
    return Json.uncached(200, body).build();
  }
}
