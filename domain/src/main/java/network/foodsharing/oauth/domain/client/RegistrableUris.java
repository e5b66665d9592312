package network.foodsharing.oauth.domain.client;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import network.foodsharing.oauth.domain.setting.Objection;

/** Which addresses may be registered (RFC 9700 §2.1, RFC 8252 §7). */
public final class RegistrableUris {
  private static final Pattern SEVERAL =
      Pattern.compile("(?i)[\\s\\h]+[a-z][a-z0-9+.-]{0,99}:/|^[^?]*[,;|]https?://");

  /** In "localhost:3000/callback", what looks like a scheme is a host. */
  private static final Pattern SCHEME =
      Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*):(?![0-9]+([/?#]|$))");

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

  private static final Set<Objection> CURED_BY_HTTPS =
      Set.of(Objection.PLAIN_HTTP, Objection.FORBIDDEN_SCHEME);

  private RegistrableUris() {}

  /** For browsers: https, http on loopback, or an app's own scheme. */
  public static Optional<Objection> objectionAsRedirect(String text) {
    if (text.length() > RedirectUri.MAX_LENGTH) {
      return Optional.of(Objection.TOO_LONG);
    }
    if (SEVERAL.matcher(text).find()) {
      return Optional.of(Objection.SEVERAL_URIS);
    }
    Matcher scheme = SCHEME.matcher(text);
    if (!scheme.lookingAt()) {
      return Optional.of(Objection.NO_SCHEME);
    }
    String name = scheme.group(1).toLowerCase(Locale.ROOT);
    if (NOT_AN_APP.contains(name)) {
      return Optional.of(Objection.FORBIDDEN_SCHEME);
    }
    return objectionToCharacters(text).or(() -> objectionToParts(name, text));
  }

  /** For our own calls: https, or http on loopback where the server itself is a local one. */
  public static Optional<Objection> objectionAsBackchannel(String text, boolean localServer) {
    Optional<Objection> objection =
        objectionAsRedirect(text)
            .map(found -> CURED_BY_HTTPS.contains(found) ? Objection.HTTPS_ONLY : found)
            // Browsers open such a host, but the JDK's client does not.
            .or(
                () ->
                    Optional.of(Objection.MALFORMED_URI)
                        .filter(malformed -> UriParts.of(text).host().contains("_")));
    String lower = text.toLowerCase(Locale.ROOT);
    boolean allowed = lower.startsWith("https:") || (localServer && lower.startsWith("http:"));
    return objection.isPresent() || allowed ? objection : Optional.of(Objection.HTTPS_ONLY);
  }

  private static Optional<Objection> objectionToCharacters(String text) {
    if (text.contains("#")) {
      return Optional.of(Objection.FRAGMENT);
    }
    if (text.contains("*")) {
      return Optional.of(Objection.WILDCARD);
    }
    return text.chars().allMatch(c -> c > ' ' && c <= '~')
        ? Optional.empty()
        : Optional.of(Objection.NOT_ASCII);
  }

  private static Optional<Objection> objectionToParts(String scheme, String text) {
    URI uri;
    try {
      uri = new URI(inJavasSyntax(text));
    } catch (URISyntaxException e) {
      return Optional.of(Objection.MALFORMED_URI);
    }
    if (uri.getRawAuthority() != null && uri.getRawAuthority().contains("@")) {
      return Optional.of(Objection.USER_INFO);
    }
    if ((scheme.equals("http") || scheme.equals("https"))
        && (uri.getHost() == null || uri.getPort() > 65_535)) {
      return Optional.of(Objection.MALFORMED_URI);
    }
    return scheme.equals("http") && !Loopback.isHostOf(uri)
        ? Optional.of(Objection.PLAIN_HTTP)
        : Optional.empty();
  }

  /**
   * RFC 3986 allows an underscore in a host, and nothing at all after the scheme or its slashes.
   * The JDK does not. Only a reversed domain name (RFC 8252 §7.1) is taken for a whole address by
   * itself.
   */
  static String inJavasSyntax(String text) {
    return text.replace('_', 'x') + (text.matches("[^:]+://|[^:]+\\.[^:]+:") ? "/" : "");
  }
}
