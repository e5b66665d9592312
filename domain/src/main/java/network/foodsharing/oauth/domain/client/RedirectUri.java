package network.foodsharing.oauth.domain.client;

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

  private static final Pattern LOOPBACK =
      Pattern.compile(
          "(http://(?:127\\.0\\.0\\.1|\\[::1]|localhost))(?::([1-9][0-9]{0,4}))?([/?].*)?",
          Pattern.CASE_INSENSITIVE);

  public RedirectUri {
    if (value.isEmpty() || value.chars().anyMatch(c -> c <= ' ')) {
      throw new IllegalArgumentException("A redirect URI is not empty and holds no white space");
    }
  }

  /** Whether this loopback address without a port is the requested one but for its port. */
  boolean matchesOnAnyPort(String requested) {
    return withoutLoopbackPort(requested).filter(value::equals).isPresent();
  }

  /** The PHP server ignored a registered port too, though never that of {@code localhost}. */
  boolean matchesDespiteItsPort(String requested) {
    return !UriParts.of(value).host().equalsIgnoreCase("localhost")
        && withoutLoopbackPort(value)
            .filter(bare -> new RedirectUri(bare).matchesOnAnyPort(requested))
            .isPresent();
  }

  /** The origin as a browser or a web view sends it. */
  Optional<String> origin() {
    return UriParts.of(value).origin();
  }

  private static Optional<String> withoutLoopbackPort(String uri) {
    Matcher parts = LOOPBACK.matcher(uri);
    return parts.matches() && (parts.group(2) == null || Integer.parseInt(parts.group(2)) <= 65_535)
        ? Optional.of(parts.group(1) + Objects.requireNonNullElse(parts.group(3), ""))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return value;
  }
}
