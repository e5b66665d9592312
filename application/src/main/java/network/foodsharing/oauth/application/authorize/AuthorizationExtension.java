package network.foodsharing.oauth.application.authorize;

import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.grant.GrantConstraints;

/** Reads parameters of its own from a fresh request for authorization, whichever way it came. */
public interface AuthorizationExtension {
  AuthorizationExtension NONE = (constraints, client, sent) -> constraints;

  /** The error that goes back to the app. */
  final class Refusal extends RuntimeException {
    private final AuthorizationError error;

    public Refusal(AuthorizationError.Reason reason, String parameter) {
      super(null, null, false, false);
      this.error = reason.at(parameter);
    }

    public AuthorizationError error() {
      return error;
    }
  }

  /** Throws {@link Refusal}. */
  GrantConstraints addTo(GrantConstraints constraints, Client client, Parameters sent);

  default AuthorizationExtension and(AuthorizationExtension next) {
    return (constraints, client, sent) ->
        next.addTo(addTo(constraints, client, sent), client, sent);
  }
}
