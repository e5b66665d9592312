package network.foodsharing.oauth.rest.token;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.dropwizard.auth.Auth;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.application.port.FailureReports;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.application.token.TokenResult;
import network.foodsharing.oauth.application.token.TokenTerms;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.rest.http.Forms;
import network.foodsharing.oauth.rest.http.OAuthError;
import network.foodsharing.oauth.rest.json.Json;

/** The token endpoint (RFC 6749 §3.2). */
@Path("/oauth/token")
public final class TokenResource {
  private final Map<String, GrantHandler> handlers;
  private final List<TokenExtension> extensions;
  private final TokenFailures failures;

  public TokenResource(
      List<GrantHandler> handlers, List<TokenExtension> extensions, FailureReports failures) {
    this.handlers =
        handlers.stream().collect(toMap(handler -> handler.type().value(), handler -> handler));
    this.extensions = List.copyOf(extensions);
    this.failures = new TokenFailures(failures);
  }

  @POST
  public Response token(@Auth CallingClient caller, @Context ContainerRequestContext request) {
    Client client = caller.client();
    Parameters form = Forms.of(request);
    String asked = Forms.required(form, "grant_type");
    GrantHandler handler =
        Optional.ofNullable(handlers.get(asked))
            .orElseThrow(() -> failures.unsupportedGrantType(client, asked));
    if (!client.mayUse(handler.type())) {
      return refuse(client, new TokenResult.GrantTypeNotAllowed(), request);
    }
    TokenTerms terms = TokenTerms.NONE;
    for (TokenExtension extension : extensions) {
      terms = extension.addTo(terms, client, request);
    }
    TokenResult result = handler.handle(new TokenRequest(caller, form, terms));
    return result instanceof TokenResult.Issued issued
        ? Json.uncached(200, body(issued, terms.constraints().tokenType())).build()
        : refuse(client, result, request);
  }

  private Response refuse(Client client, TokenResult result, ContainerRequestContext request) {
    failures.report(client, Forms.of(request), result);
    TokenErrors.reasonOf(result)
        .ifPresent(reason -> request.setProperty(OAuthError.REASON, reason));
    return TokenErrors.of(result).response().build();
  }

  private static ObjectNode body(TokenResult.Issued tokens, String type) {
    ObjectNode body =
        Json.object()
            .put("token_type", type)
            .put("expires_in", tokens.lifetime().toSeconds())
            .put("scope", tokens.scopes().text())
            .put("access_token", tokens.accessToken().value());
    tokens.idToken().ifPresent(token -> body.put("id_token", token.value()));
    tokens.refreshToken().ifPresent(token -> body.put("refresh_token", token.value()));
    return body;
  }
}
