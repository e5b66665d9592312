package network.foodsharing.oauth.domain.failure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import network.foodsharing.oauth.domain.client.RedirectUri;
import network.foodsharing.oauth.domain.client.UriParts;

/** One way in which an address differs from a registered one that it is much like. */
public enum NearMiss {
  SPACE,
  SCHEME,
  USER_INFO,
  WWW,
  LOOPBACK_NAME,
  PORT,
  TRAILING_SLASH,
  DOUBLED_SLASH,
  CASE,
  ENCODING,
  PATH,
  QUERY,
  FRAGMENT;

  private static final int MOST_DIFFERENCES = 3;
  private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");
  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

  public static Optional<NearMiss> named(String name) {
    return Arrays.stream(values()).filter(miss -> miss.name().equals(name)).findFirst();
  }

  /** How it differs from the nearest of them. Empty if none is near, or one is the same. */
  static Set<NearMiss> of(String sent, List<RedirectUri> registered, Predicate<String> accepted) {
    if (sent.length() > RedirectUri.MAX_LENGTH) {
      return Set.of();
    }
    return registered.stream()
        .flatMap(uri -> between(sent, uri.value(), accepted).stream())
        .filter(found -> found.size() <= MOST_DIFFERENCES)
        .min(
            Comparator.<Set<NearMiss>, Boolean>comparing(found -> found.contains(PATH))
                .thenComparing(Set::size))
        .orElse(Set.of());
  }

  /** Nothing if they lead to different hosts or apps. */
  private static Optional<Set<NearMiss>> between(
      String text, String registered, Predicate<String> accepted) {
    if (!text.equals(registered) && decoded(text).equals(registered)) {
      return Optional.of(Set.of(ENCODING));
    }
    UriParts sent = UriParts.of(text.strip());
    UriParts known = UriParts.of(registered);
    boolean otherScheme = !sent.scheme().equalsIgnoreCase(known.scheme());
    boolean otherHost = !sent.host().equalsIgnoreCase(known.host());
    boolean www = withoutWww(sent.host()).equals(withoutWww(known.host()));
    boolean loopback = LOOPBACK.containsAll(List.of(sent.host(), known.host()));
    if ((otherScheme && !(sent.isWeb() && known.isWeb())) || (otherHost && !www && !loopback)) {
      return Optional.empty();
    }
    Set<NearMiss> found = EnumSet.noneOf(NearMiss.class);
    SPACE.addTo(found, !text.equals(text.strip()));
    SCHEME.addTo(found, otherScheme);
    USER_INFO.addTo(found, !sent.userInfo().equals(known.userInfo()));
    (www ? WWW : LOOPBACK_NAME).addTo(found, otherHost);
    CASE.addTo(
        found,
        differInCase(sent.scheme(), known.scheme()) || differInCase(sent.host(), known.host()));
    // A native app may pick its loopback port.
    PORT.addTo(
        found, !sent.port().equals(known.port()) && !accepted.test(atPort(known, sent.port())));
    inPart(sent.path(), known.path(), PATH).ifPresent(found::add);
    inPart(sent.query(), known.query(), QUERY).ifPresent(found::add);
    FRAGMENT.addTo(found, !sent.fragment().isEmpty());
    return Optional.of(found);
  }

  private static Optional<NearMiss> inPart(String sent, String known, NearMiss otherwise) {
    if (sent.equals(known)) {
      return Optional.empty();
    } else if (sent.equals(known + "/") || known.equals(sent + "/")) {
      return Optional.of(TRAILING_SLASH);
    } else if (sent.replace("//", "/").equals(known.replace("//", "/"))) {
      return Optional.of(DOUBLED_SLASH);
    } else if (sent.equalsIgnoreCase(known)) {
      return Optional.of(CASE);
    }
    return Optional.of(decoded(sent).equals(decoded(known)) ? ENCODING : otherwise);
  }

  private static String atPort(UriParts uri, String port) {
    return uri.scheme()
        + "://"
        + uri.host()
        + (port.isEmpty() ? "" : ":" + port)
        + uri.path()
        + uri.query();
  }

  private void addTo(Set<NearMiss> found, boolean applies) {
    if (applies) {
      found.add(this);
    }
  }

  private static boolean differInCase(String one, String other) {
    return !one.equals(other) && one.equalsIgnoreCase(other);
  }

  private static String withoutWww(String host) {
    String lower = host.toLowerCase(Locale.ROOT);
    return lower.startsWith("www.") ? lower.substring(4) : lower;
  }

  /** One character for each byte, which is enough to compare. */
  private static String decoded(String text) {
    return ESCAPE
        .matcher(new String(text.getBytes(UTF_8), ISO_8859_1))
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
