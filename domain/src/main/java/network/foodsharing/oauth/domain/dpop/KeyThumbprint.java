package network.foodsharing.oauth.domain.dpop;

import java.util.Optional;

/** The SHA-256 thumbprint of a public key, in base64url (RFC 7638). */
public record KeyThumbprint(String value) {
  public static Optional<KeyThumbprint> parse(String text) {
    return Optional.of(text)
        .filter(sent -> sent.matches("[A-Za-z0-9_-]{43}"))
        .map(KeyThumbprint::new);
  }
}
