package network.foodsharing.oauth.rest.jose;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.application.port.RequestFormats;
import network.foodsharing.oauth.rest.json.Json;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** The {@code request} and {@code claims} parameters (OIDC Core §6.1, §5.5). */
public final class JsonRequestFormats implements RequestFormats {
  @Override
  public Optional<Map<String, String>> readRequestObject(String text) {
    return unsignedPayload(text)
        .flatMap(JsonRequestFormats::object)
        .map(JsonRequestFormats::asParameters);
  }

  @Override
  public Optional<List<String>> readStrings(String member) {
    return parsed(member)
        .filter(JsonNode::isArray)
        .map(array -> array.valueStream().map(JsonRequestFormats::asParameter).toList());
  }

  @Override
  public Optional<ClaimsRequest> readClaims(String json) {
    return object(json)
        .map(
            request -> {
              Set<String> names = new HashSet<>();
              request.path("userinfo").fieldNames().forEachRemaining(names::add);
              request.path("id_token").fieldNames().forEachRemaining(names::add);
              JsonNode subject = request.at("/id_token/sub/value");
              return new ClaimsRequest(
                  names,
                  subject.isValueNode() && !subject.isNull()
                      ? Optional.of(subject.asText())
                      : Optional.empty());
            });
  }

  static Map<String, String> asParameters(JsonNode members) {
    return members.properties().stream()
        .filter(member -> !member.getValue().isNull())
        .collect(toMap(Map.Entry::getKey, member -> asParameter(member.getValue())));
  }

  private static String asParameter(JsonNode value) {
    return value.isTextual() ? value.asText() : value.toString();
  }

  private static Optional<String> unsignedPayload(String text) {
    try {
      JsonWebSignature jws = new JsonWebSignature();
      jws.setAlgorithmConstraints(AlgorithmConstraints.ALLOW_ONLY_NONE);
      jws.setCompactSerialization(text);
      return Optional.of(jws.getPayload());
    } catch (JoseException | RuntimeException signedOrMalformed) {
      return Optional.empty();
    }
  }

  private static Optional<JsonNode> object(String json) {
    return parsed(json).filter(JsonNode::isObject);
  }

  private static Optional<JsonNode> parsed(String json) {
    try {
      return Optional.of(Json.parse(json));
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }
}
