package network.foodsharing.oauth.rest.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.client.RegionSettings;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.setting.Format;
import network.foodsharing.oauth.domain.setting.Setting;

/** A setting's value in the API, both ways. */
final class SettingJson {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private SettingJson() {}

  static JsonNode write(Setting<?> setting, List<String> texts) {
    if (setting.isMap()) {
      return MapJson.write(texts);
    }
    if (setting.kind() == Format.Kind.JWK) {
      return JwksJson.write(texts);
    }
    List<JsonNode> entries = texts.stream().map(text -> entry(setting.kind(), text)).toList();
    if (setting.isList()) {
      return NODES.arrayNode().addAll(entries);
    }
    return entries.isEmpty() ? NODES.nullNode() : entries.get(0);
  }

  /** Nothing if the value has another type. Null stands for the default, except of a flag. */
  static Optional<List<String>> read(Setting<?> setting, JsonNode value) {
    if (value.isNull() && setting.kind() != Format.Kind.FLAG) {
      return Optional.of(List.of());
    }
    if (setting.isMap()) {
      return MapJson.read(value);
    }
    if (setting.kind() == Format.Kind.JWK) {
      return JwksJson.read(value);
    }
    List<JsonNode> entries = value.isArray() ? value.valueStream().toList() : List.of(value);
    return value.isArray() == setting.isList()
            && entries.stream()
                .allMatch(entry -> fits(setting.kind(), entry) && !liftsByAccident(setting, entry))
        ? Optional.of(entries.stream().map(entry -> textOf(setting.kind(), entry)).toList())
        : Optional.empty();
  }

  static String expected(Setting<?> setting, JsonNode value) {
    if (setting.isMap()) {
      return MapJson.EXPECTED;
    }
    if (Stream.concat(Stream.of(value), value.valueStream())
        .anyMatch(
            entry ->
                entry.isTextual()
                    && fits(setting.kind(), entry)
                    && liftsByAccident(setting, entry))) {
      return "must not hold a blank string; null restores the default";
    }
    return switch (setting.kind()) {
      case FLAG -> "must be true or false";
      case NUMBER ->
          setting.isList()
              ? "must be an array of whole numbers or strings"
              : "must be a whole number";
      case JWK -> JwksJson.EXPECTED;
      case CHOICE, TEXT, URI ->
          setting.isList() ? "must be an array of strings" : "must be a string";
    };
  }

  private static JsonNode entry(Format.Kind kind, String text) {
    return switch (kind) {
      case FLAG -> NODES.booleanNode(Boolean.parseBoolean(text));
      case NUMBER -> NODES.numberNode(Long.parseLong(text));
      case CHOICE, TEXT, URI, JWK -> NODES.textNode(text);
    };
  }

  /**
   * An unset variable in a script must not lift a rule or undo a choice. Blank lines among regions
   * always passed.
   */
  private static boolean liftsByAccident(Setting<?> setting, JsonNode entry) {
    return (setting.is(Setting.Trait.RESTRICTS)
            || (setting.kind() == Format.Kind.CHOICE && !setting.isList()))
        && !setting.equals(RegionSettings.REQUIRED_REGION_IDS)
        && ClientInput.trim(entry.asText()).isEmpty();
  }

  private static boolean fits(Format.Kind kind, JsonNode entry) {
    return switch (kind) {
      case FLAG -> flag(entry).isPresent();
      case NUMBER -> entry.isIntegralNumber() || entry.isTextual();
      case CHOICE, TEXT, URI, JWK -> entry.isTextual();
    };
  }

  /** Scripts for the PHP server send 1 and 0, as its database gave them. */
  static Optional<Boolean> flag(JsonNode value) {
    if (value.isBoolean()) {
      return Optional.of(value.booleanValue());
    }
    return Optional.of(value.asText()).filter(Set.of("1", "0")::contains).map("1"::equals);
  }

  private static String textOf(Format.Kind kind, JsonNode entry) {
    return kind == Format.Kind.FLAG ? flag(entry).orElseThrow().toString() : entry.asText();
  }
}
