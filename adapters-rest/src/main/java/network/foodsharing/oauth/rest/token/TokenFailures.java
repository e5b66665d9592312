package network.foodsharing.oauth.rest.token;

import jakarta.ws.rs.WebApplicationException;
import network.foodsharing.oauth.application.port.FailureReports;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.application.token.TokenResult;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.failure.FailureKind;
import network.foodsharing.oauth.rest.http.OAuthError;

/** Reports those refusals of a token request that come from how the app is set up. */
record TokenFailures(FailureReports failures) {
  void report(Client client, Parameters form, TokenResult result) {
    if (result instanceof TokenResult.GrantTypeNotAllowed) {
      failures.report(
          client, FailureKind.GRANT_TYPE_NOT_ALLOWED, form.get("grant_type").orElse(""));
    } else if (result instanceof TokenResult.Refused refused) {
      switch (refused.reason()) {
        case OTHER_REDIRECT_URI ->
            failures.report(
                client, FailureKind.OTHER_REDIRECT_URI, form.get("redirect_uri").orElse(""));
        case MISSING_VERIFIER, WRONG_VERIFIER, UNEXPECTED_VERIFIER ->
            failures.report(client, FailureKind.PKCE_VERIFIER, "code_verifier");
        case KEY_NOT_PROVEN -> failures.report(client, FailureKind.DPOP_KEY, "");
        case SCOPE_NOT_GRANTED ->
            failures.report(client, FailureKind.REFRESH_SCOPE, form.get("scope").orElse(""));
        default -> {
          // Codes and tokens run out in the best of set-ups.
        }
      }
    }
  }

  WebApplicationException unsupportedGrantType(Client client, String asked) {
    failures.report(client, FailureKind.UNSUPPORTED_GRANT_TYPE, asked);
    return new OAuthError(
            400,
            "unsupported_grant_type",
            "Use authorization_code or refresh_token, or another of grant_types_supported in discovery")
        .thrown();
  }
}
