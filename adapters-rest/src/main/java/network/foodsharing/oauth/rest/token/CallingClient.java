package network.foodsharing.oauth.rest.token;

import java.security.Principal;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;

/** The client that has authenticated for this request, and its id as it spelled it. */
public record CallingClient(Client client, ClientId spelled) implements Principal {
  @Override
  public String getName() {
    return spelled.value();
  }
}
