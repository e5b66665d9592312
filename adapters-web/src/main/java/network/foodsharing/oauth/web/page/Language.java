package network.foodsharing.oauth.web.page;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Stream;

/** The languages of the pages, with their message files. */
public enum Language {
  DE,
  EN;

  /** The query parameter of the language switch, and the name of the cookie that remembers it. */
  public static final String CHOICE = "page_language";

  private final String tag = name().toLowerCase(Locale.ROOT);

  /** By the member's choice, else by the app's {@code ui_locales}, else as the browser wishes. */
  public static Language of(Optional<String> uiLocales, ContainerRequestContext request) {
    if (request.getProperty(CHOICE) instanceof Language chosen) {
      return chosen;
    }
    return uiLocales
        .flatMap(list -> firstKnown(Arrays.stream(list.split(" "))))
        .orElseGet(() -> wishedBy(request));
  }

  public static Language of(ContainerRequestContext request) {
    return of(Optional.empty(), request);
  }

  public static Optional<Language> tagged(String tag) {
    return firstKnown(Stream.of(tag));
  }

  private static Language wishedBy(ContainerRequestContext request) {
    String header = request.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE);
    return header == null ? DE : accepted(header);
  }

  static Language accepted(String header) {
    try {
      return firstKnown(
              Locale.LanguageRange.parse(header).stream()
                  .filter(range -> range.getWeight() > 0)
                  .map(Locale.LanguageRange::getRange))
          .orElse(DE);
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return DE;
    }
  }

  public String tag() {
    return tag;
  }

  /** A message that has no placeholders, or the template of one that has. */
  public String text(String key) {
    return messages().getString(key);
  }

  /** For a message that only some settings have. */
  public Optional<String> textIfAny(String key) {
    return Optional.of(key).filter(messages()::containsKey).map(this::text);
  }

  /** The message for a constant, such as {@code denial.not_ambassador}. */
  public String text(String group, Enum<?> constant) {
    return text(group + "." + constant.name().toLowerCase(Locale.ROOT));
  }

  /** In the platform's own time zone. */
  public String time(Instant moment) {
    return DateTimeFormatter.ofPattern(text("format.time"), new Locale(tag))
        .withZone(ZoneId.of("Europe/Berlin"))
        .format(moment);
  }

  public String number(long number) {
    return String.format(new Locale(tag), "%,d", number);
  }

  private ResourceBundle messages() {
    return ResourceBundle.getBundle("messages.messages", new Locale(tag));
  }

  private static Optional<Language> firstKnown(Stream<String> tags) {
    return tags.map(tag -> tag.replaceFirst("[-_].*", ""))
        .flatMap(
            tag -> Arrays.stream(values()).filter(language -> language.tag.equalsIgnoreCase(tag)))
        .findFirst();
  }
}
