package network.foodsharing.oauth.web.recipe;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The values that a recipe may name between double braces. Each is a list of texts. */
record Placeholders(Map<String, List<String>> values) {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{\\{(?:(each|first) )?(\\w+)(?: \"([^\"]*)\")?}}");

  Placeholders with(String name, List<String> texts) {
    Map<String, List<String>> more = new HashMap<>(values);
    more.put(name, texts);
    return new Placeholders(more);
  }

  Placeholders with(String name, String text) {
    return with(name, List.of(text));
  }

  /** For a client's settings: one text for each combination of the entries that are named. */
  List<String> expand(List<String> templates) {
    return templates.stream().flatMap(this::expand).distinct().toList();
  }

  /**
   * For an app's settings: each placeholder becomes a whole quoted string, so no value can break
   * out of it. {@code {{path "/x"}}} appends a fixed text inside the quotes. A list is joined by
   * spaces, cut short by {@code first}, or made several strings by {@code each}.
   */
  String fill(String template, Quoting quoting) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    texts(found)
                        .map(text -> quoting.quote(text + requireNonNullElse(found.group(3), "")))
                        .collect(joining(", "))));
  }

  private Stream<String> texts(MatchResult placeholder) {
    List<String> entries = get(placeholder.group(2));
    return switch (requireNonNullElse(placeholder.group(1), "")) {
      case "each" -> entries.stream();
      case "first" -> Stream.of(entries.stream().findFirst().orElse(""));
      default -> Stream.of(String.join(" ", entries));
    };
  }

  private Stream<String> expand(String template) {
    Matcher found = PLACEHOLDER.matcher(template);
    if (!found.find()) {
      return Stream.of(template);
    }
    String before = template.substring(0, found.start());
    String after = template.substring(found.end());
    return get(found.group(2)).stream()
        .flatMap(entry -> expand(after).map(rest -> before + entry + rest));
  }

  private List<String> get(String name) {
    return requireNonNull(values.get(name), () -> "A recipe names the unknown value " + name);
  }
}
