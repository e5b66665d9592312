package network.foodsharing.oauth.rest.token;

import network.foodsharing.oauth.application.port.FailureReports;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.application.token.ExchangeCode;
import network.foodsharing.oauth.application.token.TokenResult;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.failure.FailureKind;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.rest.http.Forms;
import network.foodsharing.oauth.rest.http.OAuthError;

/** {@code grant_type=authorization_code} (RFC 6749 §4.1.3). */
public record CodeHandler(ExchangeCode exchange, FailureReports failures) implements GrantHandler {
  @Override
  public GrantType type() {
    return GrantType.AUTHORIZATION_CODE;
  }

  @Override
  public TokenResult handle(TokenRequest request) {
    Parameters form = request.form();
    return exchange.handle(
        request.client(),
        new Secret(Forms.required(form, "code")),
        redirectUri(request.client(), form),
        Forms.optional(form, "code_verifier").map(Secret::new),
        request.terms());
  }

  /** Whether an imported app may leave it out depends on its authorization request. */
  private String redirectUri(Client client, Parameters form) {
    if (form.has("redirect_uri")) {
      return Forms.required(form, "redirect_uri");
    }
    if (client.isLenient()) {
      return "";
    }
    failures.report(client, FailureKind.MISSING_REDIRECT_URI, "");
    throw OAuthError.invalidRequest("Missing parameter: redirect_uri").thrown();
  }
}
