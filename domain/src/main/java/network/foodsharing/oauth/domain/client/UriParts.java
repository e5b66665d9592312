package network.foodsharing.oauth.domain.client;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Any text, split as RFC 3986 appendix B does. {@link java.net.URI} follows an older RFC, and finds
 * no host in {@code my_app.example.org}. A part that is absent is empty.
 *
 * @param query with its question mark
 * @param fragment with its hash sign
 */
public record UriParts(
    String scheme,
    String userInfo,
    String host,
    String port,
    String path,
    String query,
    String fragment) {
  private static final Pattern PARTS =
      Pattern.compile(
          "(?:([^:/?#]+):)?(?://([^/?#]*@)?(\\[[^/?#\\]]*]|[^:/?#]*)(?::([^/?#]*))?)?([^?#]*)(\\?[^#]*)?(#.*)?",
          Pattern.DOTALL);

  public static UriParts of(String text) {
    Matcher parts = PARTS.matcher(text);
    if (!parts.matches()) {
      throw new IllegalStateException("Every part is optional, so any text matches");
    }
    Function<Integer, String> part = number -> Objects.requireNonNullElse(parts.group(number), "");
    return new UriParts(
        part.apply(1),
        part.apply(2),
        part.apply(3),
        part.apply(4),
        part.apply(5),
        part.apply(6),
        part.apply(7));
  }

  public boolean isWeb() {
    return scheme.equalsIgnoreCase("https") || scheme.equalsIgnoreCase("http");
  }

  /** Empty if it is the scheme's usual one. */
  public String unusualPort() {
    return isWeb() && port.equals(scheme.equalsIgnoreCase("https") ? "443" : "80") ? "" : port;
  }

  /** As a browser or a web view sends it, in lower case. There is none without a host. */
  public Optional<String> origin() {
    String origin = scheme + "://" + host + (unusualPort().isEmpty() ? "" : ":" + port);
    return scheme.isEmpty() || host.isEmpty()
        ? Optional.empty()
        : Optional.of(origin.toLowerCase(Locale.ROOT));
  }
}
