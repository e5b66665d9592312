package network.foodsharing.oauth.rest.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.rest.jose.PublicKeyEntries;
import network.foodsharing.oauth.rest.json.Json;

/** A client's public keys, as a JWK set (RFC 7517 §5). */
final class JwksJson {
  static final String EXPECTED =
      "must be a JWK set: an object whose member keys is an array of public keys";

  private JwksJson() {}

  static JsonNode write(List<String> texts) {
    if (texts.isEmpty()) {
      return NullNode.getInstance();
    }
    ObjectNode set = Json.object();
    texts.forEach(jwk -> set.withArrayProperty("keys").addRawValue(new RawValue(jwk)));
    return set;
  }

  static Optional<List<String>> read(JsonNode json) {
    return Optional.of(json)
        .filter(set -> set.path("keys").isArray())
        .map(PublicKeyEntries::entriesIn);
  }
}
