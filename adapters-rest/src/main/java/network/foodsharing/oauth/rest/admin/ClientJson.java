package network.foodsharing.oauth.rest.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.temporal.ChronoUnit;
import java.util.List;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.Revision;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.registration.ClientField;
import network.foodsharing.oauth.rest.json.Json;

/** A client as the API shows it. There is no field for a secret or its digest. */
final class ClientJson {
  private ClientJson() {}

  static ObjectNode of(Client client) {
    ObjectNode json = Json.object();
    for (ClientField field : ClientField.values()) {
      if (field.appliesTo(client)) {
        json.set(field.key(), value(field, field.valueIn(client)));
      }
    }
    Revision revision = client.revision();
    return json.put("changed_by", revision.changedBy().map(MemberId::value).orElse(0L))
        .put("created_at", revision.createdAt().truncatedTo(ChronoUnit.SECONDS).toString())
        .put("updated_at", revision.updatedAt().truncatedTo(ChronoUnit.SECONDS).toString());
  }

  private static JsonNode value(ClientField field, List<String> values) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (field == ClientField.REQUIRED_REGION_IDS) {
      return nodes
          .arrayNode()
          .addAll(values.stream().map(id -> nodes.numberNode(Long.parseLong(id))).toList());
    }
    return switch (field.kind()) {
      case TEXT -> values.isEmpty() ? nodes.nullNode() : nodes.textNode(values.get(0));
      case FLAG -> nodes.booleanNode(values.contains("true"));
      case LIST -> Json.strings(values.stream());
    };
  }
}
