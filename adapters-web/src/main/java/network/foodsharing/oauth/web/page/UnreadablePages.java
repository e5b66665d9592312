package network.foodsharing.oauth.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dropwizard.views.mustache.MustacheViewRenderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import network.foodsharing.oauth.application.protocol.Issuer;

/**
 * For a request that is refused before its headers are known. So the page is in both languages, and
 * the same for everyone.
 */
public final class UnreadablePages {
  public record Rendered(Map<String, List<String>> headers, String html) {}

  record Words(String title, String text) {}

  record Model(Words german, Words english) {}

  private final Issuer issuer;
  private final PlatformLinks links;
  private final Map<Integer, Rendered> rendered = new ConcurrentHashMap<>();

  public UnreadablePages(Issuer issuer, PlatformLinks links) {
    this.issuer = issuer;
    this.links = links;
  }

  public Rendered forStatus(int status) {
    return rendered.computeIfAbsent(status, this::render);
  }

  private Rendered render(int status) {
    String key =
        switch (status) {
          case 404 -> "not_found";
          case 413, 414, 431 -> "too_large";
          case 503 -> "unavailable";
          default -> status >= 500 ? "ours" : "bad_request";
        };
    Model model = new Model(words(key, Language.DE), words(key, Language.EN));
    Page page = new Page("unreadable", issuer, Language.DE, model).framed(links, () -> Routes.APPS);
    ByteArrayOutputStream html = new ByteArrayOutputStream();
    try {
      new MustacheViewRenderer().render(page, Locale.GERMAN, html);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Rendered(
        Map.copyOf(page.respond(status).build().getStringHeaders()), html.toString(UTF_8));
  }

  private static Words words(String key, Language language) {
    return new Words(ErrorPages.title(key, language), ErrorPages.text(key, language));
  }
}
