package network.foodsharing.oauth.domain.registration;

import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.setting.Setting;
import network.foodsharing.oauth.domain.setting.SettingValues;

/** What someone has entered for some of a client's settings, as they typed or pasted it. */
public record ClientInput(Entered entered) {
  public static final ClientInput NOTHING = from(Map.of());

  /**
   * White space of every kind, with the invisible characters that come along when text is copied.
   */
  private static final String BLANK = "\\s\\h\\u200B\\u200E\\u200F\\u2060\\uFEFF";

  private static final Pattern CORE =
      Pattern.compile("[^" + BLANK + "](.*[^" + BLANK + "])?", Pattern.DOTALL);

  public record Entered(Map<Setting<?>, List<String>> texts) {
    public Entered {
      texts = Map.copyOf(texts);
    }
  }

  /** One entry of a list, with its line counted from 1. */
  record Line(int number, String text) {}

  @Deprecated
  public ClientInput(Map<ClientField, List<String>> fields) {
    this(
        new Entered(
            fields.entrySet().stream()
                .collect(toMap(field -> field.getKey().setting(), Map.Entry::getValue))));
  }

  public static ClientInput from(Map<Setting<?>, List<String>> texts) {
    return new ClientInput(new Entered(texts));
  }

  public static ClientInput of(Client client) {
    return of(client.values());
  }

  /** What a new client has where nothing is entered. */
  public static ClientInput defaults() {
    return of(SettingValues.DEFAULTS);
  }

  private static ClientInput of(SettingValues values) {
    return from(SettingCatalog.ALL.stream().collect(toMap(setting -> setting, values::texts)));
  }

  public static String trim(String text) {
    Matcher core = CORE.matcher(text);
    return core.find() ? core.group() : "";
  }

  public Set<Setting<?>> settings() {
    return entered.texts().keySet();
  }

  public ClientInput with(Setting<Boolean> setting, boolean flag) {
    return with(setting, setting.write(flag));
  }

  public ClientInput with(Setting<?> setting, List<String> texts) {
    return overriddenBy(from(Map.of(setting, texts)));
  }

  public ClientInput overriddenBy(ClientInput other) {
    Map<Setting<?>, List<String>> merged = new HashMap<>(entered.texts());
    merged.putAll(other.entered.texts());
    return from(merged);
  }

  public List<String> raw(Setting<?> setting) {
    return entered.texts().getOrDefault(setting, List.of());
  }

  public boolean flag(Setting<?> setting) {
    return raw(setting).contains("true");
  }

  public String text(Setting<?> setting) {
    return trim(String.join("\n", raw(setting)));
  }

  /** Trimmed, and without blank or repeated lines. */
  public List<String> entries(Setting<?> setting) {
    return lines(setting).stream().map(Line::text).toList();
  }

  List<Line> lines(Setting<?> setting) {
    String[] all = String.join("\n", raw(setting)).split("\\R", -1);
    Set<String> seen = new HashSet<>(Set.of(""));
    return IntStream.range(0, all.length)
        .mapToObj(index -> new Line(index + 1, trim(all[index])))
        .filter(line -> seen.add(line.text()))
        .toList();
  }

  @Deprecated
  public Map<ClientField, List<String>> fields() {
    return Arrays.stream(ClientField.values())
        .filter(field -> settings().contains(field.setting()))
        .collect(toMap(field -> field, this::raw));
  }

  @Deprecated
  public ClientInput with(ClientField field, boolean flag) {
    return with(field, List.of(Boolean.toString(flag)));
  }

  @Deprecated
  public ClientInput with(ClientField field, List<String> values) {
    return with(field.setting(), values);
  }

  @Deprecated
  public List<String> raw(ClientField field) {
    return raw(field.setting());
  }

  @Deprecated
  public boolean flag(ClientField field) {
    return flag(field.setting());
  }

  @Deprecated
  public String text(ClientField field) {
    return text(field.setting());
  }

  @Deprecated
  public List<String> entries(ClientField field) {
    return entries(field.setting());
  }
}
