package network.foodsharing.oauth.rest.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.setting.MapEntry;
import network.foodsharing.oauth.rest.json.Json;

/** A setting that is a map, as an object with an array of strings for each name. */
final class MapJson {
  static final String EXPECTED =
      "must be an object that gives each name an array of one or more entries, all of them strings on one line and no entry with an equals sign";

  private MapJson() {}

  static JsonNode write(List<String> texts) {
    ObjectNode json = Json.object();
    texts.stream()
        .map(MapEntry::parse)
        .forEach(entry -> json.withArrayProperty(entry.name()).add(entry.value()));
    return json;
  }

  /**
   * Nothing if the value has another form. A name without entries would vanish, so it is refused.
   */
  static Optional<List<String>> read(JsonNode json) {
    if (!json.isObject() || !json.valueStream().allMatch(MapJson::holdsStrings)) {
      return Optional.empty();
    }
    List<MapEntry> entries =
        json.propertyStream()
            .flatMap(
                named ->
                    named
                        .getValue()
                        .valueStream()
                        .map(
                            value ->
                                new MapEntry(
                                    ClientInput.trim(named.getKey()),
                                    ClientInput.trim(value.asText()))))
            .toList();
    return entries.stream().allMatch(MapEntry::fitsOneLine)
        ? Optional.of(entries.stream().map(MapEntry::text).toList())
        : Optional.empty();
  }

  private static boolean holdsStrings(JsonNode values) {
    return values.isArray()
        && !values.isEmpty()
        && values.valueStream().allMatch(JsonNode::isTextual);
  }
}
