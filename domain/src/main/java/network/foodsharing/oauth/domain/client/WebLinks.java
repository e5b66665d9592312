package network.foodsharing.oauth.domain.client;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.regex.Pattern;
import network.foodsharing.oauth.domain.setting.Objection;

/** Which addresses our pages may link to. They are never matched, so a fragment does no harm. */
final class WebLinks {
  static final int MAX_LENGTH = 2000;

  private static final Pattern WEB = Pattern.compile("(?i)https?:");

  private WebLinks() {}

  static Optional<Objection> objectionTo(String text) {
    if (text.length() > MAX_LENGTH) {
      return Optional.of(Objection.TOO_LONG);
    }
    if (!WEB.matcher(text).lookingAt()) {
      return Optional.of(Objection.PLAIN_HTTP);
    }
    if (!text.chars().allMatch(c -> c > ' ' && c <= '~')) {
      return Optional.of(Objection.NOT_ASCII);
    }
    try {
      return objectionTo(new URI(RegistrableUris.inJavasSyntax(text)));
    } catch (URISyntaxException e) {
      return Optional.of(Objection.MALFORMED_URI);
    }
  }

  private static Optional<Objection> objectionTo(URI uri) {
    if (uri.getRawAuthority() != null && uri.getRawAuthority().contains("@")) {
      return Optional.of(Objection.USER_INFO);
    }
    if (uri.getHost() == null || uri.getPort() > 65_535) {
      return Optional.of(Objection.MALFORMED_URI);
    }
    return uri.getScheme().equalsIgnoreCase("https") || Loopback.isHostOf(uri)
        ? Optional.empty()
        : Optional.of(Objection.PLAIN_HTTP);
  }
}
