package network.foodsharing.oauth.application.port;

import java.security.PrivateKey;
import java.security.PublicKey;
import java.util.Optional;

/** Makes ES256 key pairs, with the private half sealed for storing. */
public interface SealedKeyPairs {
  /** {@code id} is the RFC 7638 thumbprint. */
  record Made(String id, PublicKey key, String sealedPrivateKey) {}

  Made make();

  /** Nothing if another encryption key has sealed it. */
  Optional<PrivateKey> open(String sealedPrivateKey);
}
