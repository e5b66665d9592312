package network.foodsharing.oauth.application.port;

import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.keypair.ClientJwt;
import network.foodsharing.oauth.domain.keypair.ClientKey;
import network.foodsharing.oauth.domain.keypair.KeyPairSettings;

/** Reads and checks the JWTs that clients sign. */
public interface ClientJwts {
  /** Nothing if it is malformed or unsigned. This checks no signature. */
  Optional<ClientJwt> read(String text);

  boolean isSignedWith(String text, ClientKey key);

  /** The client's key that has signed this text, which reads as {@code jwt}. */
  default Optional<ClientKey> signerOf(String text, ClientJwt jwt, Client client) {
    return client.get(KeyPairSettings.JWKS).stream()
        .filter(key -> key.mayHaveSigned(jwt) && isSignedWith(text, key))
        .findFirst();
  }
}
