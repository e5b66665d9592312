package network.foodsharing.oauth.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import network.foodsharing.oauth.domain.secret.Digest;
import org.jspecify.annotations.Nullable;

/** The files under {@code /assets}, each read once. */
final class Assets {
  static final String VERSION = "v";

  private static final Pattern NAME = Pattern.compile("[a-z-]+\\.(css|js|svg)");
  private static final Map<String, String> TYPES =
      Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
  private static final Map<String, Asset> READ = new ConcurrentHashMap<>();

  record Asset(String text, String type, String version) {}

  private Assets() {}

  static Optional<Asset> named(String name) {
    return Optional.ofNullable(READ.computeIfAbsent(name, Assets::read));
  }

  /** It changes with the content, since the platform's service worker keeps a URL for 14 days. */
  static String route(String name) {
    return "/oauth/assets/" + name + "?" + VERSION + "=" + named(name).orElseThrow().version();
  }

  private static @Nullable Asset read(String name) {
    Matcher parts = NAME.matcher(name);
    try (InputStream file =
        parts.matches() ? Assets.class.getResourceAsStream("/assets/" + name) : null) {
      if (file == null) {
        return null;
      }
      String text = new String(file.readAllBytes(), UTF_8);
      return new Asset(
          text,
          TYPES.get(parts.group(1)) + ";charset=utf-8",
          Digest.of(text).hex().substring(0, 12));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
