package network.foodsharing.oauth.rest.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.Response;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import network.foodsharing.oauth.domain.client.SecretOverlap;
import network.foodsharing.oauth.domain.registration.ClientField;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.rest.http.OAuthError;
import network.foodsharing.oauth.rest.json.Json;

/** The JSON body of a POST or PATCH, read strictly. What cannot be read is noted by field. */
final class ClientBody {
  private static final String REGENERATE = "regenerate_secret";
  private static final String KEEP_OLD = "keep_old_secret_hours";

  private final FieldErrors errors = new FieldErrors();
  private final ObjectNode json;

  ClientBody(byte[] bytes) {
    this.json = parse(bytes);
  }

  FieldErrors errors() {
    return errors;
  }

  /** Takes the two members about the secret out of the body. */
  Optional<SecretOverlap> takeNewSecret() {
    JsonNode regenerate =
        Objects.requireNonNullElse(json.remove(REGENERATE), json.booleanNode(false));
    Optional<JsonNode> hours = Optional.ofNullable(json.remove(KEEP_OLD));
    Optional<SecretOverlap> overlap =
        hours.isEmpty()
            ? Optional.of(SecretOverlap.NONE)
            : hours
                .filter(JsonNode::isIntegralNumber)
                .map(JsonNode::asText)
                .flatMap(SecretOverlap::parse);
    if (!regenerate.isBoolean()) {
      errors.add(REGENERATE, "must be true or false");
    }
    if (overlap.isEmpty()) {
      errors.add(KEEP_OLD, "must be a whole number from 0 to " + SecretOverlap.MAX_HOURS);
    } else if (hours.isPresent() && !regenerate.asBoolean()) {
      errors.add(KEEP_OLD, "needs " + REGENERATE);
    }
    return overlap.filter(wanted -> regenerate.asBoolean());
  }

  static Response noSecretToReplace() {
    FieldErrors errors = new FieldErrors();
    errors.add(REGENERATE, "is only for confidential clients");
    return errors.response();
  }

  ClientInput input() {
    Map<ClientField, List<String>> fields = new EnumMap<>(ClientField.class);
    for (Map.Entry<String, JsonNode> member : json.properties()) {
      Optional<ClientField> field = ClientField.withKey(member.getKey());
      Optional<List<String>> values = field.flatMap(known -> values(known, member.getValue()));
      if (values.isPresent()) {
        fields.put(field.orElseThrow(), values.get());
      } else {
        errors.add(
            member.getKey(),
            field.map(ClientBody::expected).orElse("is not a field that can be set"));
      }
    }
    return new ClientInput(fields);
  }

  private static Optional<List<String>> values(ClientField field, JsonNode value) {
    if (value.isNull() && field.kind() != ClientField.Kind.FLAG) {
      return Optional.of(List.of());
    }
    Predicate<JsonNode> fits =
        entry ->
            entry.isTextual()
                || (field == ClientField.REQUIRED_REGION_IDS && entry.isIntegralNumber());
    return switch (field.kind()) {
      case TEXT -> Optional.of(List.of(value.asText())).filter(text -> value.isTextual());
      case FLAG -> Optional.of(List.of(value.asText())).filter(text -> value.isBoolean());
      case LIST ->
          Optional.of(value)
              .filter(list -> list.isArray() && list.valueStream().allMatch(fits))
              .map(list -> list.valueStream().map(JsonNode::asText).toList());
    };
  }

  private static String expected(ClientField field) {
    return switch (field.kind()) {
      case TEXT -> "must be a string";
      case FLAG -> "must be true or false";
      case LIST ->
          field == ClientField.REQUIRED_REGION_IDS
              ? "must be an array of whole numbers or strings"
              : "must be an array of strings";
    };
  }

  private static ObjectNode parse(byte[] bytes) {
    try {
      // Windows PowerShell writes UTF-16, and says so with a byte-order mark.
      boolean wide =
          bytes.length > 1
              && Set.of("fffe", "feff").contains(HexFormat.of().formatHex(bytes, 0, 2));
      String text =
          (wide ? StandardCharsets.UTF_16 : UTF_8)
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .toString();
      if (Json.parse(text.startsWith("\uFEFF") ? text.substring(1) : text)
          instanceof ObjectNode object) {
        return object;
      }
      throw OAuthError.invalidRequest("The body must be a JSON object").thrown();
    } catch (CharacterCodingException e) {
      throw OAuthError.invalidRequest("The body is not UTF-8").thrown();
    } catch (JsonProcessingException e) {
      String where =
          e.getLocation() == null
              ? ", or nested too deeply"
              : " at line "
                  + e.getLocation().getLineNr()
                  + ", column "
                  + e.getLocation().getColumnNr();
      throw OAuthError.invalidRequest(
              e.getOriginalMessage().startsWith("Duplicate")
                  ? "The JSON repeats a field" + where
                  : "The body is malformed JSON" + where)
          .thrown();
    }
  }
}
