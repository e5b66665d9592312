package network.foodsharing.oauth.application.authorize;

import java.util.Optional;
import network.foodsharing.oauth.application.port.FailureReports;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.failure.FailureKind;

/** Reports those rejections of a fresh request that come from how the app is set up. */
record RequestFailures(FailureReports failures) {
  void report(Client client, RequestObjects.Joined joined, Outcome outcome) {
    Parameters sent = joined.parameters();
    if (outcome instanceof Outcome.ReturnError returned) {
      report(client, sent, returned.error());
    } else if (joined.error().isPresent() && !sent.has("redirect_uri")) {
      // The address may well be in the object that cannot be read.
      report(client, sent, joined.error().get());
    } else if (sent.all("redirect_uri").size() > 1) {
      failures.report(client, FailureKind.BAD_PARAMETER, "redirect_uri");
    } else {
      Optional<String> uri = sent.get("redirect_uri");
      failures.report(
          client,
          uri.isPresent()
              ? FailureKind.UNREGISTERED_REDIRECT_URI
              : FailureKind.MISSING_REDIRECT_URI,
          uri.orElse(""));
    }
  }

  private void report(Client client, Parameters sent, AuthorizationError error) {
    switch (error.reason()) {
      case MISSING, REPEATED, MALFORMED, TOO_LONG ->
          failures.report(client, FailureKind.BAD_PARAMETER, error.parameter());
      case UNSUPPORTED_RESPONSE_TYPE ->
          failures.report(
              client, FailureKind.UNSUPPORTED_RESPONSE_TYPE, sent.get("response_type").orElse(""));
      case OPENID_REQUIRED, SCOPE_SYNTAX ->
          failures.report(client, FailureKind.OPENID_MISSING, sent.get("scope").orElse(""));
      case SCOPE_NOT_ALLOWED ->
          failures.report(client, FailureKind.SCOPE_NOT_ALLOWED, error.subject());
      case CHALLENGE_REQUIRED ->
          failures.report(client, FailureKind.PKCE_MISSING, "code_challenge");
      case CHALLENGE_METHOD ->
          failures.report(
              client, FailureKind.PKCE_MISSING, sent.get("code_challenge_method").orElse("plain"));
      case UNUSABLE_REQUEST_OBJECT ->
          failures.report(client, FailureKind.UNUSABLE_REQUEST_OBJECT, error.subject());
      case GRANT_TYPE_NOT_ALLOWED ->
          failures.report(
              client, FailureKind.GRANT_TYPE_NOT_ALLOWED, GrantType.AUTHORIZATION_CODE.value());
      case REQUEST_URI -> failures.report(client, FailureKind.REQUEST_URI, "");
      default -> {
        // The rest is about the member.
      }
    }
  }
}
