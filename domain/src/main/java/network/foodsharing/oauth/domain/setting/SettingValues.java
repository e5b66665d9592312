package network.foodsharing.oauth.domain.setting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A value for every setting, each of its setting's type. Only those that differ from their default
 * take room.
 */
public final class SettingValues {
  public static final SettingValues DEFAULTS = new SettingValues(Map.of());

  private record Value<T>(Setting<T> setting, T value) {}

  private final Map<String, Value<?>> byKey;

  private SettingValues(Map<String, Value<?>> byKey) {
    this.byKey = byKey;
  }

  /** The cast holds because no two settings share a key, and a value is stored only by its own. */
  @SuppressWarnings("unchecked")
  public <T> T get(Setting<T> setting) {
    Value<?> stored = byKey.get(setting.key());
    return stored == null ? setting.defaultValue() : (T) stored.value();
  }

  public <T> List<String> texts(Setting<T> setting) {
    return setting.write(get(setting));
  }

  public boolean isDefault(Setting<?> setting) {
    return !byKey.containsKey(setting.key());
  }

  public <T> SettingValues with(Setting<T> setting, T value) {
    Map<String, Value<?>> next = new HashMap<>(byKey);
    put(next, setting, value);
    return new SettingValues(next);
  }

  /** Texts that are no value of their setting leave it as it is, and are reported. */
  public SettingValues withTexts(
      Map<Setting<?>, List<String>> texts, Consumer<Setting<?>> unreadable) {
    Map<String, Value<?>> next = new HashMap<>(byKey);
    texts.forEach(
        (setting, written) -> {
          if (!read(next, setting, written)) {
            unreadable.accept(setting);
          }
        });
    return new SettingValues(next);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SettingValues values && byKey.equals(values.byKey);
  }

  @Override
  public int hashCode() {
    return byKey.hashCode();
  }

  @Override
  public String toString() {
    return byKey.values().toString();
  }

  private static <T> boolean read(
      Map<String, Value<?>> into, Setting<T> setting, List<String> texts) {
    Optional<T> value = setting.read(texts);
    value.ifPresent(found -> put(into, setting, found));
    return value.isPresent();
  }

  private static <T> void put(Map<String, Value<?>> into, Setting<T> setting, T value) {
    if (value.equals(setting.defaultValue())) {
      into.remove(setting.key());
    } else {
      into.put(setting.key(), new Value<>(setting, value));
    }
  }
}
