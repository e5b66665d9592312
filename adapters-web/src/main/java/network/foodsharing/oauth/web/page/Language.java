package network.foodsharing.oauth.web.page;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Stream;

/** The languages of the pages, with their message files. */
public enum Language {
  DE,
  EN;

  private final String tag = name().toLowerCase(Locale.ROOT);

  /** By the app's {@code ui_locales}, else by the browser's wish, else German. */
  public static Language of(Optional<String> uiLocales, Language browser) {
    return uiLocales.flatMap(list -> firstKnown(Arrays.stream(list.split(" ")))).orElse(browser);
  }

  public static Language of(ContainerRequestContext request) {
    return accepted(
        Objects.requireNonNullElse(request.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE), ""));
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
    return ResourceBundle.getBundle("messages.messages", new Locale(tag)).getString(key);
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

  private static Optional<Language> firstKnown(Stream<String> tags) {
    return tags.map(tag -> tag.replaceFirst("[-_].*", ""))
        .flatMap(
            tag -> Arrays.stream(values()).filter(language -> language.tag.equalsIgnoreCase(tag)))
        .findFirst();
  }
}
