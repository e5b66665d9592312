package network.foodsharing.oauth.application.authorize;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.grant.CodeTerms;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Digest;

/**
 * A well-formed authorization request. While the member logs in and consents it travels sealed in
 * the URL or form, so an anonymous visit stores nothing and any number of tabs work at once.
 *
 * @param pushedAs the key under which it waits, if its client has pushed it
 */
public record AuthorizationRequest(
    ClientId client,
    CodeTerms terms,
    ResponseMode mode,
    Optional<String> state,
    Scopes scopes,
    LoginDemands demands,
    Optional<String> loginHint,
    Optional<String> uiLocales,
    Optional<Digest> pushedAs) {
  private static final Duration LIFETIME = Duration.ofDays(1);

  public AuthorizationRequest(
      ClientId client,
      CodeTerms terms,
      ResponseMode mode,
      Optional<String> state,
      Scopes scopes,
      LoginDemands demands,
      Optional<String> loginHint,
      Optional<String> uiLocales) {
    this(client, terms, mode, state, scopes, demands, loginHint, uiLocales, Optional.empty());
  }

  public AuthorizationRequest waitingUnder(Digest key) {
    return new AuthorizationRequest(
        client, terms, mode, state, scopes, demands, loginHint, uiLocales, Optional.of(key));
  }

  boolean isExpired(Instant now) {
    return !now.isBefore(demands.askedAt().plus(LIFETIME));
  }

  AuthorizationRequest withScopes(Scopes other) {
    return new AuthorizationRequest(
        client, terms, mode, state, other, demands, loginHint, uiLocales, pushedAs);
  }

  AuthorizationRequest withAccountChosen() {
    return new AuthorizationRequest(
        client,
        terms,
        mode,
        state,
        scopes,
        demands.withAccountChosen(),
        loginHint,
        uiLocales,
        pushedAs);
  }
}
