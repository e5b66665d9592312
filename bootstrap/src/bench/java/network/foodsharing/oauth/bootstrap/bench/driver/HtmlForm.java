package network.foodsharing.oauth.bootstrap.bench.driver;

import static java.util.stream.Collectors.toMap;

import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A form on a page, with those inputs and buttons that have a name. */
public record HtmlForm(URI action, List<Control> controls) {
  private static final Pattern FORM = Pattern.compile("(?is)<form\\b([^>]*)>(.*?)</form>");
  private static final Pattern CONTROL = Pattern.compile("(?i)<(?:input|button)\\b([^>]*)>");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("([\\w-]+)=([\"'])(.*?)\\2", Pattern.DOTALL);
  private static final Pattern ENTITY = Pattern.compile("&(#[xX]\\p{XDigit}+|#\\d+|\\w+);");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

  record Control(String name, String type, String value) {}

  public static Optional<HtmlForm> first(WireReply page, Predicate<HtmlForm> wanted) {
    return FORM.matcher(page.text())
        .results()
        .map(form -> read(page.address(), form))
        .filter(wanted)
        .findFirst();
  }

  public boolean isLogin() {
    return nameOf(Set.of("password")).isPresent();
  }

  public boolean has(String name) {
    return controls.stream().anyMatch(control -> control.name().equals(name));
  }

  /** The hidden fields, and what a member enters to log in or to consent for good. */
  public Map<String, String> filledIn(LoadTarget.User user) {
    if (!isLogin()) {
      return hiddenAnd(Map.of("decision", "approve", "remember", "1"));
    }
    Map<String, String> typed = new HashMap<>();
    nameOf(Set.of("text", "email")).ifPresent(name -> typed.put(name, user.login()));
    nameOf(Set.of("password")).ifPresent(name -> typed.put(name, user.password()));
    return hiddenAnd(typed);
  }

  public Map<String, String> hiddenAnd(Map<String, String> typed) {
    Map<String, String> fields = new LinkedHashMap<>();
    controls.stream()
        .filter(control -> control.type().equals("hidden"))
        .forEach(control -> fields.put(control.name(), control.value()));
    fields.putAll(typed);
    return fields;
  }

  private Optional<String> nameOf(Set<String> types) {
    return controls.stream()
        .filter(control -> types.contains(control.type()))
        .map(Control::name)
        .findFirst();
  }

  private static HtmlForm read(URI page, MatchResult form) {
    String action = attributes(form.group(1)).getOrDefault("action", "");
    List<Control> controls =
        CONTROL
            .matcher(form.group(2))
            .results()
            .map(tag -> attributes(tag.group(1)))
            .filter(found -> found.containsKey("name"))
            .map(
                found ->
                    new Control(
                        found.get("name"),
                        found.getOrDefault("type", ""),
                        found.getOrDefault("value", "")))
            .toList();
    return new HtmlForm(action.isEmpty() ? page : page.resolve(action), controls);
  }

  private static Map<String, String> attributes(String tag) {
    return ATTRIBUTE
        .matcher(tag)
        .results()
        .collect(
            toMap(
                found -> found.group(1).toLowerCase(Locale.ROOT),
                found -> unescape(found.group(3)),
                (one, other) -> one));
  }

  private static String unescape(String text) {
    return ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
  }

  private static String character(MatchResult entity) {
    String name = entity.group(1).toLowerCase(Locale.ROOT);
    if (!name.startsWith("#")) {
      return NAMED.getOrDefault(name, entity.group());
    }
    boolean hex = name.startsWith("#x");
    return Character.toString(Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10));
  }
}
