package network.foodsharing.oauth.persistence.client;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.registration.HistoryEntry;
import network.foodsharing.oauth.persistence.database.Row;
import org.jdbi.v3.core.Handle;

/** A history entry as a row of {@code oidc_client_history}, both ways. */
final class HistoryRows {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String INSERT =
      """
      INSERT INTO oidc_client_history (client_id, at, member_id, event, changes)
      VALUES (:client, :at, :member, :event, :changes)
      """;

  private HistoryRows() {}

  static void insert(Handle handle, HistoryEntry entry) {
    ObjectNode changes = JSON.createObjectNode();
    for (HistoryEntry.Edit change : entry.edits().all()) {
      ObjectNode values = changes.putObject(change.key());
      change.before().forEach(values.putArray("before")::add);
      change.after().forEach(values.putArray("after")::add);
    }
    handle
        .createUpdate(INSERT)
        .bind("client", entry.client().value())
        .bind("at", entry.at().toEpochMilli())
        .bind("member", entry.by().map(MemberId::value).orElse(null))
        .bind("event", entry.event().name())
        .bind("changes", changes.toString())
        .execute();
  }

  static HistoryEntry read(Row row) throws SQLException {
    try {
      List<HistoryEntry.Edit> edits =
          JSON.readTree(row.text("changes"))
              .propertyStream()
              .map(
                  edit ->
                      new HistoryEntry.Edit(
                          edit.getKey(),
                          texts(edit.getValue().path("before")),
                          texts(edit.getValue().path("after"))))
              .toList();
      return new HistoryEntry(
          new ClientId(row.text("client_id")),
          row.time("at"),
          row.optionalNumber("member_id").map(MemberId::new),
          event(row.text("event")),
          new HistoryEntry.Edits(edits));
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("oidc_client_history holds something other than JSON", e);
    }
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  /** One that only a later release knows is some change. */
  private static HistoryEntry.Event event(String word) {
    return Arrays.stream(HistoryEntry.Event.values())
        .filter(event -> event.name().equals(word))
        .findFirst()
        .orElse(HistoryEntry.Event.CHANGED);
  }
}
