package network.foodsharing.oauth.domain.registration;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import network.foodsharing.oauth.domain.client.Loopback;
import network.foodsharing.oauth.domain.client.RedirectUri;
import network.foodsharing.oauth.domain.registration.Flaw.Kind;

/** Which addresses may be registered (RFC 9700 §2.1, RFC 8252 §7). */
public final class UriRules {
  private static final Pattern SEVERAL =
      Pattern.compile("(?i)[\\s\\h]+[a-z][a-z0-9+.-]{0,99}:/|^[^?]*[,;|]https?://");

  /** In "localhost:3000/callback", what looks like a scheme is a host. */
  private static final Pattern SCHEME =
      Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*):(?![0-9]+(/|$))");

  private static final Set<String> NOT_AN_APP =
      Set.of(
          "javascript",
          "vbscript",
          "data",
          "blob",
          "file",
          "filesystem",
          "about",
          "view-source",
          "ftp",
          "ws",
          "wss",
          "mailto");

  private UriRules() {}

  /** For browsers: https, http on loopback, or an app's own scheme. */
  public static Optional<Kind> flawAsRedirect(String text) {
    if (text.length() > RedirectUri.MAX_LENGTH) {
      return Optional.of(Kind.TOO_LONG);
    }
    if (SEVERAL.matcher(text).find()) {
      return Optional.of(Kind.SEVERAL_URIS);
    }
    Matcher scheme = SCHEME.matcher(text);
    if (!scheme.lookingAt()) {
      return Optional.of(Kind.NO_SCHEME);
    }
    String name = scheme.group(1).toLowerCase(Locale.ROOT);
    if (NOT_AN_APP.contains(name)) {
      return Optional.of(Kind.FORBIDDEN_SCHEME);
    }
    return flawInCharacters(text).or(() -> flawInParts(name, text));
  }

  /** For our own calls: https, or http on loopback where the server itself is a local one. */
  static Optional<Kind> flawAsBackchannel(String text, boolean localServer) {
    Optional<Kind> flaw =
        flawAsRedirect(text).map(kind -> kind == Kind.PLAIN_HTTP ? Kind.HTTPS_ONLY : kind);
    String lower = text.toLowerCase(Locale.ROOT);
    boolean allowed = lower.startsWith("https:") || (localServer && lower.startsWith("http:"));
    return flaw.isPresent() || allowed ? flaw : Optional.of(Kind.HTTPS_ONLY);
  }

  private static Optional<Kind> flawInCharacters(String text) {
    if (text.contains("#")) {
      return Optional.of(Kind.FRAGMENT);
    }
    if (text.contains("*")) {
      return Optional.of(Kind.WILDCARD);
    }
    return text.chars().allMatch(c -> c > ' ' && c <= '~')
        ? Optional.empty()
        : Optional.of(Kind.NOT_ASCII);
  }

  private static Optional<Kind> flawInParts(String scheme, String text) {
    URI uri;
    try {
      uri = new URI(text);
    } catch (URISyntaxException e) {
      return Optional.of(Kind.MALFORMED_URI);
    }
    if (uri.getRawAuthority() != null && uri.getRawAuthority().contains("@")) {
      return Optional.of(Kind.USER_INFO);
    }
    if ((scheme.equals("http") || scheme.equals("https"))
        && (uri.getHost() == null || uri.getPort() > 65_535)) {
      return Optional.of(Kind.MALFORMED_URI);
    }
    return scheme.equals("http") && !Loopback.isHostOf(uri)
        ? Optional.of(Kind.PLAIN_HTTP)
        : Optional.empty();
  }
}
