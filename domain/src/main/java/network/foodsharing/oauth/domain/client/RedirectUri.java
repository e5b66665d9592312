package network.foodsharing.oauth.domain.client;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An address that a client has registered. It is never normalized. What may be registered is
 * checked on entry, not here, so that a stored client still loads when those rules get stricter.
 */
public record RedirectUri(String value) {
  public static final int MAX_LENGTH = 2000;

  private static final Pattern LOOPBACK_WITH_PORT =
      Pattern.compile("(http://(?:127\\.0\\.0\\.1|\\[::1\\])):([1-9][0-9]{0,4})([/?].*)?");

  public RedirectUri {
    if (value.isEmpty() || value.chars().anyMatch(c -> c <= ' ')) {
      throw new IllegalArgumentException("A redirect URI is not empty and holds no white space");
    }
  }

  /** Whether this loopback address without a port is the requested one but for its port. */
  boolean matchesOnAnyPort(String requested) {
    Matcher parts = LOOPBACK_WITH_PORT.matcher(requested);
    return parts.matches()
        && Integer.parseInt(parts.group(2)) <= 65_535
        && value.equals(parts.group(1) + Objects.requireNonNullElse(parts.group(3), ""));
  }

  /** The origin as a browser sends it; none for an app scheme, or what no browser could open. */
  Optional<String> origin() {
    URI uri;
    try {
      uri = new URI(value);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
    String scheme = Objects.requireNonNullElse(uri.getScheme(), "").toLowerCase(Locale.ROOT);
    if (uri.getHost() == null || !(scheme.equals("https") || scheme.equals("http"))) {
      return Optional.empty();
    }
    boolean usualPort = uri.getPort() == -1 || uri.getPort() == (scheme.equals("https") ? 443 : 80);
    return Optional.of(
        scheme
            + "://"
            + uri.getHost().toLowerCase(Locale.ROOT)
            + (usualPort ? "" : ":" + uri.getPort()));
  }

  @Override
  public String toString() {
    return value;
  }
}
