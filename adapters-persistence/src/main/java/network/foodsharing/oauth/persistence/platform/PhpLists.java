package network.foodsharing.oauth.persistence.platform;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Optional;

/** Lists as PHP's {@code json_encode} writes them. */
public final class PhpLists {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private PhpLists() {}

  /** A list with a gap in its keys is written as an object. Nothing if the text is not a list. */
  public static Optional<List<String>> read(Optional<String> text) {
    try {
      JsonNode list = JSON.readTree(text.filter(json -> !json.isBlank()).orElse("null"));
      return list.isNull()
              || (list.isContainerNode()
                  && list.valueStream()
                      .allMatch(value -> value.isTextual() || value.isIntegralNumber()))
          ? Optional.of(list.valueStream().map(JsonNode::asText).toList())
          : Optional.empty();
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  static String write(List<String> values) {
    return JSON.valueToTree(values).toString();
  }
}
