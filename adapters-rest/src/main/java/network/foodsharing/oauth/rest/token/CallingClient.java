package network.foodsharing.oauth.rest.token;

import java.security.Principal;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.credential.CredentialId;

/**
 * The client that has authenticated for this request, and its id as it spelled it.
 *
 * @param credential the secret or key that it used; none for a public client
 */
public record CallingClient(Client client, ClientId spelled, Optional<CredentialId> credential)
    implements Principal {
  @Override
  public String getName() {
    return spelled.value();
  }
}
