package network.foodsharing.oauth.bootstrap.bench.driver;

import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One host's cookies. Of their attributes, only the path and a removal count. */
final class CookieJar {
  private static final Pattern PATH = Pattern.compile("(?i);\\s*path=([^;]*)");
  private static final Pattern REMOVED = Pattern.compile("(?i);\\s*(max-age=0|expires=[^;]*1970)");

  private record Key(String name, String path) {}

  private final Map<Key, String> pairs = new LinkedHashMap<>();

  void accept(String setCookie) {
    String pair = setCookie.split(";", 2)[0];
    Matcher path = PATH.matcher(setCookie);
    Key key = new Key(pair.split("=", 2)[0], path.find() ? path.group(1) : "/");
    if (REMOVED.matcher(setCookie).find()) {
      pairs.remove(key);
    } else {
      pairs.put(key, pair);
    }
  }

  Optional<String> headerFor(URI address) {
    StringJoiner sent = new StringJoiner("; ", "Cookie: ", "").setEmptyValue("");
    pairs.forEach(
        (key, pair) -> {
          if (address.getRawPath().startsWith(key.path())) {
            sent.add(pair);
          }
        });
    return Optional.of(sent.toString()).filter(header -> !header.isEmpty());
  }
}
