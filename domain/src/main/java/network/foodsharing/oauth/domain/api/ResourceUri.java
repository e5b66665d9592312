package network.foodsharing.oauth.domain.api;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import network.foodsharing.oauth.domain.setting.Objection;

/** The name of an API in requests and tokens. It matches byte for byte, and is never fetched. */
public record ResourceUri(String value) {
  static final int MAX_LENGTH = 500;

  /** RFC 8707 §2. */
  static Optional<Objection> objectionTo(String text) {
    if (text.length() > MAX_LENGTH) {
      return Optional.of(Objection.TOO_LONG);
    }
    if (text.contains("#")) {
      return Optional.of(Objection.FRAGMENT);
    }
    if (!text.matches("[!-~]+")) {
      return Optional.of(Objection.NOT_ASCII);
    }
    try {
      return new URI(text).isAbsolute() ? Optional.empty() : Optional.of(Objection.NO_SCHEME);
    } catch (URISyntaxException malformed) {
      return Optional.of(Objection.MALFORMED_URI);
    }
  }

  @Override
  public String toString() {
    return value;
  }
}
