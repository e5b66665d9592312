package network.foodsharing.oauth.application.admin;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.access.ReviewHolds;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.domain.brake.Holds;
import network.foodsharing.oauth.domain.brake.PlatformTable;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.Clients;

/** Shows an admin whom the brake holds, and takes their word that the loss is real. */
public final class ManageHolds {
  public record Held(Client client, PlatformTable table, long members, Instant since) {}

  private final Holds holds;
  private final Clients clients;
  private final ReviewHolds review;
  private final SecurityLog log;

  public ManageHolds(Holds holds, Clients clients, ReviewHolds review, SecurityLog log) {
    this.holds = holds;
    this.clients = clients;
    this.review = review;
    this.log = log;
  }

  /** None, too, if counting takes the database too long. */
  public List<Held> list(Admin admin) {
    return SlowCounts.orNothing(holds::counts).orElse(List.of()).stream()
        .flatMap(
            count ->
                clients
                    .find(count.client())
                    .map(client -> new Held(client, count.table(), count.members(), count.since()))
                    .stream())
        .toList();
  }

  public long count(Admin admin, Client client) {
    return holds.counts().stream()
        .filter(count -> count.client().equals(client.id()))
        .mapToLong(Holds.Count::members)
        .sum();
  }

  /** Returns how many members' loss is confirmed. Anyone whose row is back by then stays. */
  public int confirmLoss(Admin admin, Client client) {
    int confirmed = holds.confirm(client.id());
    if (confirmed > 0) {
      log.record(
          SecurityLog.Event.LOSS_CONFIRMED,
          Optional.empty(),
          admin.member(),
          Optional.of(client.id()));
    }
    review.nextPage(client.id());
    return confirmed;
  }
}
