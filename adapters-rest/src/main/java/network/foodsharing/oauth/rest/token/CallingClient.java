package network.foodsharing.oauth.rest.token;

import java.security.Principal;
import network.foodsharing.oauth.domain.client.Client;

/** The client that has authenticated for this request. */
public record CallingClient(Client client) implements Principal {
  @Override
  public String getName() {
    return client.id().value();
  }
}
