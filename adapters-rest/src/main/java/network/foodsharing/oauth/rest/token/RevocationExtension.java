package network.foodsharing.oauth.rest.token;

import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.secret.Secret;

/** Revokes a further kind of token, if the text is one of the caller's. */
public interface RevocationExtension {
  void revoke(Client caller, Secret token);
}
