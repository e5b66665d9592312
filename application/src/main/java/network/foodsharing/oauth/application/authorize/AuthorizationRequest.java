package network.foodsharing.oauth.application.authorize;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.grant.CodeTerms;
import network.foodsharing.oauth.domain.scope.Scopes;

/**
 * A well-formed authorization request. While the member logs in and consents it travels sealed in
 * the URL or form, so an anonymous visit stores nothing and any number of tabs work at once.
 */
public record AuthorizationRequest(
    ClientId client,
    CodeTerms terms,
    ResponseMode mode,
    Optional<String> state,
    Scopes scopes,
    LoginDemands demands,
    Optional<String> loginHint,
    Optional<String> uiLocales) {
  private static final Duration LIFETIME = Duration.ofDays(1);

  boolean isExpired(Instant now) {
    return !now.isBefore(demands.askedAt().plus(LIFETIME));
  }

  AuthorizationRequest withScopes(Scopes other) {
    return new AuthorizationRequest(
        client, terms, mode, state, other, demands, loginHint, uiLocales);
  }

  AuthorizationRequest withAccountChosen() {
    return new AuthorizationRequest(
        client, terms, mode, state, scopes, demands.withAccountChosen(), loginHint, uiLocales);
  }
}
