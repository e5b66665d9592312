package network.foodsharing.oauth.domain.registration;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.region.RegionPolicy;

/**
 * One change to a client. It outlives the client, and never holds a secret.
 *
 * @param by nobody for a script or the server itself
 */
public record HistoryEntry(
    ClientId client, Instant at, Optional<MemberId> by, Event event, List<Change> changes) {
  public enum Event {
    CREATED,
    CHANGED,
    NEW_SECRET,
    DELETED
  }

  public record Change(ClientField field, List<String> before, List<String> after) {}

  public HistoryEntry {
    changes = List.copyOf(changes);
  }

  public static HistoryEntry ofCreating(Client client) {
    List<Change> values =
        Arrays.stream(ClientField.values())
            .map(field -> new Change(field, List.of(), field.valueIn(client)))
            .filter(change -> !change.after().isEmpty() && !change.after().equals(List.of("false")))
            .toList();
    return of(client, Event.CREATED, values);
  }

  /** Nothing if the two are the same but for their revision. */
  public static Optional<HistoryEntry> ofChanging(Client before, Client after) {
    List<Change> changes =
        Arrays.stream(ClientField.values())
            .map(field -> new Change(field, field.valueIn(before), field.valueIn(after)))
            .filter(change -> !change.before().equals(change.after()))
            .toList();
    if (!before.secret().equals(after.secret())) {
      return Optional.of(of(after, Event.NEW_SECRET, changes));
    }
    return changes.isEmpty() ? Optional.empty() : Optional.of(of(after, Event.CHANGED, changes));
  }

  public static HistoryEntry ofDeleting(Client client, Optional<MemberId> by, Instant now) {
    return new HistoryEntry(client.id(), now, by, Event.DELETED, List.of());
  }

  /** The client with the region policy that it had before this entry. */
  public Client undoAdmission(Client after) {
    ClientInput input = ClientInput.of(after);
    for (Change change : changes) {
      input = input.with(change.field(), change.before());
    }
    RegionPolicy policy =
        new RegionPolicy(
            input.entries(ClientField.REQUIRED_REGION_IDS).stream()
                .flatMap(id -> RegionId.parse(id).stream())
                .collect(toSet()),
            input.flag(ClientField.INCLUDE_SUBREGIONS),
            input.flag(ClientField.AMBASSADORS_ONLY));
    return new Client(after.id(), after.secret(), after.settings().with(policy), after.revision());
  }

  private static HistoryEntry of(Client client, Event event, List<Change> changes) {
    return new HistoryEntry(
        client.id(), client.revision().updatedAt(), client.revision().changedBy(), event, changes);
  }
}
