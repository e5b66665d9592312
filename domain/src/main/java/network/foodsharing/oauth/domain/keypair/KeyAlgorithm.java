package network.foodsharing.oauth.domain.keypair;

import java.util.Arrays;
import java.util.Optional;

/** What a client may sign with (RFC 7518 §3.1). */
public enum KeyAlgorithm {
  RS256("RSA"),
  PS256("RSA"),
  ES256("EC");

  private final String keyType;

  KeyAlgorithm(String keyType) {
    this.keyType = keyType;
  }

  public static Optional<KeyAlgorithm> named(String name) {
    return Arrays.stream(values()).filter(known -> known.name().equals(name)).findFirst();
  }

  String keyType() {
    return keyType;
  }
}
