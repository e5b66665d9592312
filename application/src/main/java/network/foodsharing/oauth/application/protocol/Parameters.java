package network.foodsharing.oauth.application.protocol;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The parameters of a query or form. An empty one counts as absent (RFC 6749 §3.1). */
public final class Parameters {
  public static final int MAX_STATE = 4096;
  public static final int MAX_NONCE = 512;
  public static final int MAX_HINT = 254;
  private static final Set<String> ECHOED = Set.of("state", "nonce");
  private static final Set<String> CREDENTIALS = Set.of("client_id", "client_secret");

  /** Those that may be repeated (RFC 8707 §2). */
  private static final Set<String> LISTS = Set.of("resource");

  private final Map<String, List<String>> values = new HashMap<>();

  /** A form field without "=" arrives as null. */
  public Parameters(Map<String, List<String>> received) {
    received.forEach(
        (name, all) ->
            values.put(
                name, all.stream().filter(value -> value != null && !value.isEmpty()).toList()));
  }

  /** Nothing if the parameter is absent, or repeated and so ambiguous. */
  public Optional<String> get(String name) {
    List<String> all = all(name);
    return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
  }

  /** Nothing, too, if it has more characters than that. */
  public Optional<String> upTo(int characters, String name) {
    return get(name).filter(text -> text.codePointCount(0, text.length()) <= characters);
  }

  public List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  public Set<String> names() {
    return Set.copyOf(values.keySet());
  }

  public boolean has(String name) {
    return !all(name).isEmpty();
  }

  /** The first of these names that is repeated. Unknown parameters are ignored, repeated or not. */
  public Optional<String> repeatedAmong(List<String> known) {
    return known.stream().filter(name -> all(name).size() > 1).findFirst();
  }

  public Parameters with(String name, List<String> all) {
    Map<String, List<String>> merged = new HashMap<>(values);
    merged.put(name, all);
    return new Parameters(merged);
  }

  public Parameters overriddenBy(Map<String, String> winners) {
    Map<String, List<String>> merged = new HashMap<>(values);
    winners.forEach((name, value) -> merged.put(name, List.of(value)));
    return new Parameters(merged);
  }

  /**
   * As the PHP server read them: trimmed, and of a repeated one the last. What goes back to the app
   * stays untrimmed, and two different ids or secrets stay ambiguous.
   */
  public Parameters asPhpReadThem() {
    Map<String, List<String>> read = new HashMap<>();
    values.forEach(
        (name, all) -> {
          List<String> trimmed =
              ECHOED.contains(name) ? all : all.stream().map(String::trim).toList();
          read.put(
              name,
              CREDENTIALS.contains(name) || LISTS.contains(name)
                  ? trimmed.stream().distinct().toList()
                  : trimmed.subList(Math.max(0, trimmed.size() - 1), trimmed.size()));
        });
    return new Parameters(read);
  }

  public Parameters without(Collection<String> names) {
    Map<String, List<String>> rest = new HashMap<>(values);
    rest.keySet().removeAll(names);
    return new Parameters(rest);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Parameters parameters && values.equals(parameters.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
