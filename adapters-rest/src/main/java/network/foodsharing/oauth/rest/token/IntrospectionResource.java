package network.foodsharing.oauth.rest.token;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.dropwizard.auth.Auth;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.application.token.IntrospectToken;
import network.foodsharing.oauth.domain.grant.TokenConstraints;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.rest.http.Forms;
import network.foodsharing.oauth.rest.json.Json;

/** Token introspection (RFC 7662). */
@Path("/oauth/introspect")
public final class IntrospectionResource {
  private final IntrospectToken introspect;
  private final List<IntrospectionExtension> extensions;
  private final Issuer issuer;

  public IntrospectionResource(
      IntrospectToken introspect, List<IntrospectionExtension> extensions, Issuer issuer) {
    this.extensions = List.copyOf(extensions);
    this.introspect = introspect;
    this.issuer = issuer;
  }

  @POST
  public Response introspect(@Auth CallingClient caller, @Context ContainerRequestContext request) {
    Secret text = new Secret(Forms.required(Forms.of(request), "token"));
    IntrospectToken.Result result = introspect.handle(caller.client(), text);
    if (result == IntrospectToken.Refused.PUBLIC_CLIENT) {
      throw ClientAuthFilter.invalidClient("Only confidential clients may introspect");
    }
    if (result instanceof IntrospectToken.Active token) {
      return Json.uncached(200, json(token, caller)).build();
    }
    return Json.uncached(
            200,
            IntrospectionExtension.askAll(extensions, caller.client(), text)
                .map(token -> token.json(issuer))
                .orElseGet(() -> Json.object().put("active", false)))
        .build();
  }

  private ObjectNode json(IntrospectToken.Active token, CallingClient caller) {
    ObjectNode body =
        Json.object()
            .put("active", true)
            .put("iss", issuer.value())
            .put("sub", token.member().toString())
            .put("aud", caller.getName())
            .put("client_id", caller.getName())
            .put("scope", token.scopes().text())
            .put("iat", token.issuedAt().getEpochSecond())
            .put("exp", token.expiresAt().getEpochSecond());
    if (token.accessToken()) {
      ActiveToken.addBinding(new TokenConstraints(Optional.empty(), token.key()), body);
    }
    return body;
  }
}
