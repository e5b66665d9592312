package network.foodsharing.oauth.rest.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Pattern;
import network.foodsharing.oauth.domain.secret.Secret;

/** What a client presents to say who it is. An empty secret counts as none. */
record ClientCredentials(String id, Optional<Secret> secret) {
  /** The JDK's decoder takes a sign for a hex digit, as in "%+1". */
  private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

  /** Both halves are form-encoded before they are joined (RFC 6749 §2.3.1). */
  static Optional<ClientCredentials> fromBasic(String base64) {
    try {
      String pair = new String(Base64.getDecoder().decode(base64), UTF_8);
      int colon = pair.indexOf(':');
      if (colon < 0 || BROKEN_ESCAPE.matcher(pair).find()) {
        return Optional.empty();
      }
      Optional<String> secret =
          Optional.of(URLDecoder.decode(pair.substring(colon + 1), UTF_8))
              .filter(text -> !text.isEmpty());
      return Optional.of(
          new ClientCredentials(
              URLDecoder.decode(pair.substring(0, colon), UTF_8), secret.map(Secret::new)));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  /** As the PHP server read it: trimmed, not decoded, and nothing without an id. */
  static Optional<ClientCredentials> fromUnencodedBasic(String base64) {
    try {
      String[] halves = new String(Base64.getDecoder().decode(base64), UTF_8).split(":", 2);
      return halves.length < 2 || halves[0].isBlank()
          ? Optional.empty()
          : Optional.of(
              new ClientCredentials(
                  halves[0].trim(),
                  Optional.of(halves[1].trim()).filter(text -> !text.isEmpty()).map(Secret::new)));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }
}
