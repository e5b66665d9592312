package network.foodsharing.oauth.domain.key;

import java.util.Arrays;
import java.util.Optional;

/** How a token is signed, by its name in RFC 7518. */
public enum SigningAlgorithm {
  /** With the operator's RSA key, which never changes by itself. */
  RS256,
  /** With P-256 keys that the server makes and rotates. */
  ES256;

  public static Optional<SigningAlgorithm> named(String name) {
    return Arrays.stream(values()).filter(known -> known.name().equals(name)).findFirst();
  }
}
