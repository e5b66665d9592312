package network.foodsharing.oauth.rest.token;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.dropwizard.auth.Auth;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import network.foodsharing.oauth.application.port.FailureReports;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.application.token.ExchangeCode;
import network.foodsharing.oauth.application.token.RefreshTokens;
import network.foodsharing.oauth.application.token.TokenResult;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.rest.http.Forms;
import network.foodsharing.oauth.rest.http.OAuthError;
import network.foodsharing.oauth.rest.json.Json;

/** The token endpoint (RFC 6749 §3.2). */
@Path("/oauth/token")
public final class TokenResource {
  private final ExchangeCode exchange;
  private final RefreshTokens refresh;
  private final TokenFailures failures;

  public TokenResource(ExchangeCode exchange, RefreshTokens refresh, FailureReports failures) {
    this.failures = new TokenFailures(failures);
    this.exchange = exchange;
    this.refresh = refresh;
  }

  @POST
  public Response token(@Auth CallingClient caller, @Context ContainerRequestContext request) {
    TokenResult result = handle(caller.client(), caller.spelled(), Forms.of(request));
    failures.report(caller.client(), Forms.of(request), result);
    TokenErrors.reasonOf(result)
        .ifPresent(reason -> request.setProperty(OAuthError.REASON, reason));
    return (result instanceof TokenResult.Issued issued
            ? Json.uncached(200, body(issued))
            : TokenErrors.of(result).response())
        .build();
  }

  private TokenResult handle(Client client, ClientId spelled, Parameters form) {
    String asked = Forms.required(form, "grant_type");
    GrantType type =
        GrantType.named(asked).orElseThrow(() -> failures.unsupportedGrantType(client, asked));
    return switch (type) {
      case AUTHORIZATION_CODE ->
          exchange.handle(
              client,
              new Secret(Forms.required(form, "code")),
              redirectUri(client, form),
              Forms.optional(form, "code_verifier").map(Secret::new));
      case REFRESH_TOKEN ->
          refresh.handle(
              client,
              spelled,
              new Secret(Forms.required(form, "refresh_token")),
              Forms.optional(form, "scope").map(Scopes::parse));
    };
  }

  /** Whether an imported app may leave it out depends on its authorization request. */
  private String redirectUri(Client client, Parameters form) {
    if (form.has("redirect_uri")) {
      return Forms.required(form, "redirect_uri");
    }
    if (client.isLenient()) {
      return "";
    }
    throw failures.missingRedirectUri(client);
  }

  private static ObjectNode body(TokenResult.Issued tokens) {
    ObjectNode body =
        Json.object()
            .put("token_type", "Bearer")
            .put("expires_in", tokens.lifetime().toSeconds())
            .put("scope", tokens.scopes().text())
            .put("access_token", tokens.accessToken().value());
    tokens.idToken().ifPresent(token -> body.put("id_token", token.value()));
    tokens.refreshToken().ifPresent(token -> body.put("refresh_token", token.value()));
    return body;
  }
}
