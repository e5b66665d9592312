package network.foodsharing.oauth.application.token;

import java.time.Duration;
import java.util.Optional;
import network.foodsharing.oauth.domain.admission.Denial;
import network.foodsharing.oauth.domain.grant.GrantRefusal;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;

/** The answer to a code exchange or a refresh. */
public sealed interface TokenResult {
  record Issued(
      Secret accessToken,
      Duration lifetime,
      Scopes scopes,
      Optional<Secret> idToken,
      Optional<Secret> refreshToken)
      implements TokenResult {}

  record Refused(GrantRefusal reason) implements TokenResult {}

  record AccessLost(Denial reason) implements TokenResult {}

  record GrantTypeNotAllowed() implements TokenResult {}
}
