package network.foodsharing.oauth.application.authorize;

import java.util.Optional;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.domain.client.Client;

/** Requests that a client has sent ahead, and that the browser only names. */
public interface PushedRequests {
  PushedRequests NONE = new PushedRequests() {};

  default boolean isNamedIn(Parameters sent) {
    return false;
  }

  /** Nothing if it is not waiting for this client. */
  default Optional<AuthorizationRequest> open(Client client, Parameters sent) {
    return Optional.empty();
  }

  /** Asked at each step, of any request: one may be used up, and another had to be pushed. */
  default Optional<Outcome> objectionTo(
      AuthorizationRequest request, Client client, ReturnAddress address) {
    return Optional.empty();
  }

  /** False if it is a pushed one that has yielded its code. */
  default boolean spend(AuthorizationRequest request) {
    return true;
  }
}
