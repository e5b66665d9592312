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
import network.foodsharing.oauth.domain.client.ClientOption;

/** What someone has entered for some of a client's fields, as they typed or pasted it. */
public record ClientInput(Map<ClientField, List<String>> fields) {
  public static final ClientInput NOTHING = new ClientInput(Map.of());

  /**
   * White space of every kind, with the invisible characters that come along when text is copied.
   */
  private static final String BLANK = "\\s\\h\\u200B\\u200E\\u200F\\u2060\\uFEFF";

  private static final Pattern CORE =
      Pattern.compile("[^" + BLANK + "](.*[^" + BLANK + "])?", Pattern.DOTALL);

  /** One entry of a list, with its line counted from 1. */
  record Line(int number, String text) {}

  public ClientInput {
    fields = Map.copyOf(fields);
  }

  public static ClientInput of(Client client) {
    return new ClientInput(
        Arrays.stream(ClientField.values())
            .collect(toMap(field -> field, field -> field.valueIn(client))));
  }

  /** What a new client has where nothing is entered. */
  public static ClientInput defaults() {
    ClientInput defaults =
        NOTHING.with(ClientField.CONFIDENTIAL, true).with(ClientField.ACTIVE, true);
    for (ClientOption option : ClientOption.DEFAULTS) {
      defaults = defaults.with(ClientField.of(option), true);
    }
    return defaults;
  }

  public static String trim(String text) {
    Matcher core = CORE.matcher(text);
    return core.find() ? core.group() : "";
  }

  public ClientInput with(ClientField field, boolean flag) {
    return with(field, List.of(Boolean.toString(flag)));
  }

  public ClientInput with(ClientField field, List<String> values) {
    return overriddenBy(new ClientInput(Map.of(field, values)));
  }

  public ClientInput overriddenBy(ClientInput other) {
    Map<ClientField, List<String>> merged = new HashMap<>(fields);
    merged.putAll(other.fields);
    return new ClientInput(merged);
  }

  public List<String> raw(ClientField field) {
    return fields.getOrDefault(field, List.of());
  }

  public boolean flag(ClientField field) {
    return raw(field).contains("true");
  }

  public String text(ClientField field) {
    return trim(String.join("\n", raw(field)));
  }

  /** Trimmed, and without blank or repeated lines. */
  public List<String> entries(ClientField field) {
    return lines(field).stream().map(Line::text).toList();
  }

  List<Line> lines(ClientField field) {
    String[] all = String.join("\n", raw(field)).split("\\R", -1);
    Set<String> seen = new HashSet<>(Set.of(""));
    return IntStream.range(0, all.length)
        .mapToObj(index -> new Line(index + 1, trim(all[index])))
        .filter(line -> seen.add(line.text()))
        .toList();
  }
}
