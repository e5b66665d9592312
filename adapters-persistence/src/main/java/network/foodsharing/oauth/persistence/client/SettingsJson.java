package network.foodsharing.oauth.persistence.client;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.registration.SettingCatalog;
import network.foodsharing.oauth.domain.setting.Setting;
import network.foodsharing.oauth.domain.setting.SettingValues;

/**
 * The column {@code settings} of {@code oidc_client}. Each entry records whether it restricts, so
 * that a release which cannot read it knows whether it may go on without.
 *
 * @param texts the entries that this release can read
 * @param others the rest, which goes back into the row as it was
 */
record SettingsJson(Map<Setting<?>, List<String>> texts, Map<String, JsonNode> others) {
  static final SettingsJson NOTHING = new SettingsJson(Map.of(), Map.of());

  private static final ObjectMapper JSON = new ObjectMapper();

  static SettingsJson read(String column) {
    JsonNode stored = parse(column);
    Map<Setting<?>, List<String>> texts = new HashMap<>();
    Map<String, JsonNode> others = new HashMap<>();
    for (Map.Entry<String, JsonNode> entry : stored.properties()) {
      JsonNode value = entry.getValue().path("value");
      List<String> written = value.valueStream().map(JsonNode::asText).toList();
      SettingCatalog.withKey(entry.getKey())
          .filter(
              setting ->
                  isStoredHere(setting) && value.isArray() && setting.read(written).isPresent())
          .ifPresentOrElse(
              setting -> texts.put(setting, written),
              () -> others.put(entry.getKey(), entry.getValue()));
    }
    return new SettingsJson(texts, others);
  }

  /** One that does not say is taken to restrict. */
  Stream<String> unknownRestrictions() {
    return others.entrySet().stream()
        .filter(entry -> !BooleanNode.FALSE.equals(entry.getValue().path("restricts")))
        .map(Map.Entry::getKey);
  }

  /** The column with this client's values. Nothing while all are at their defaults. */
  Optional<String> write(Client client) {
    SettingValues values = client.settings().values();
    ObjectNode json = JSON.createObjectNode().setAll(others);
    unknownRestrictions()
        .filter(key -> !client.unknownSettings().contains(key))
        .flatMap(key -> SettingCatalog.withKey(key).stream())
        .forEach(overruled -> json.remove(overruled.key()));
    for (Setting<?> setting : SettingCatalog.ALL) {
      if (isStoredHere(setting) && !values.isDefault(setting)) {
        ObjectNode entry = json.putObject(setting.key());
        values.texts(setting).forEach(entry.putArray("value")::add);
        entry.put("restricts", setting.is(Setting.Trait.RESTRICTS));
      }
    }
    return json.isEmpty() ? Optional.empty() : Optional.of(json.toString());
  }

  private static boolean isStoredHere(Setting<?> setting) {
    return !setting.is(Setting.Trait.FIXED) && !SettingColumns.hold(setting);
  }

  /** A damaged column counts as one unknown setting, so that only its own client fails. */
  private static JsonNode parse(String column) {
    try {
      if (JSON.readTree(column) instanceof ObjectNode settings) {
        return settings;
      }
    } catch (JsonProcessingException damaged) {
      // It is kept below.
    }
    return JSON.createObjectNode().put("damaged", column);
  }
}
