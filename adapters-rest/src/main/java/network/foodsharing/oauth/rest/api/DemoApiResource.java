package network.foodsharing.oauth.rest.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.application.token.AuthenticateClient;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.rest.http.AuthorizationHeader;
import network.foodsharing.oauth.rest.http.OAuthError;
import network.foodsharing.oauth.rest.json.Json;
import network.foodsharing.oauth.rest.token.ActiveToken;
import network.foodsharing.oauth.rest.token.IntrospectionExtension;

/** The demo's API. It answers with what introspection has told it of its caller. */
@Path(DemoApiResource.ROUTE)
public final class DemoApiResource {
  public static final String ROUTE = "/oauth/demo/api";
  public static final String CLIENT_ID = "demo-api";

  /** Not its address, which changes with the port. */
  public static final String RESOURCE_URI = "urn:foodsharing:demo-api";

  private final AuthenticateClient clients;
  private final List<IntrospectionExtension> introspection;
  private final Issuer issuer;

  public DemoApiResource(
      AuthenticateClient clients, List<IntrospectionExtension> introspection, Issuer issuer) {
    this.clients = clients;
    this.introspection = List.copyOf(introspection);
    this.issuer = issuer;
  }

  @GET
  public Response get(@Context ContainerRequestContext request) {
    return AuthorizationHeader.credentials(request, "Bearer")
        .flatMap(this::introspect)
        // This API checks no proofs, so it must not take a token that is bound to a key.
        .filter(token -> token.constraints().key().isEmpty())
        .map(
            token ->
                Json.uncached(
                    200, Json.object().put("baskets_nearby", 3).set("caller", token.json(issuer))))
        .orElseGet(
            () ->
                new OAuthError(
                        401,
                        "invalid_token",
                        "Send an active bearer token for the resource " + RESOURCE_URI)
                    .response()
                    .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"demo-api\""))
        .build();
  }

  private Optional<ActiveToken> introspect(String token) {
    return clients
        .named(CLIENT_ID)
        .flatMap(api -> IntrospectionExtension.askAll(introspection, api, new Secret(token)));
  }
}
