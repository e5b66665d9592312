package network.foodsharing.oauth.application.failure;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import network.foodsharing.oauth.application.port.FailureReports;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.failure.Failure;
import network.foodsharing.oauth.domain.failure.FailureKind;
import network.foodsharing.oauth.domain.failure.Failures;
import network.foodsharing.oauth.domain.failure.RecentFailures;

/**
 * Gathers this node's failures in memory until a job stores them. So a flood costs one short
 * transaction for each client and turn of that job, however many requests it has.
 */
public final class CollectFailures implements FailureReports {
  /** A deleted client's failures are not its namesake's. */
  private record Owner(ClientId id, Instant createdAt) {}

  private record Waiting(Client client, RecentFailures failures) {}

  private final Map<Owner, Waiting> waiting = new ConcurrentHashMap<>();
  private final Failures stored;
  private final Clock clock;

  public CollectFailures(Failures stored, Clock clock) {
    this.stored = stored;
    this.clock = clock;
  }

  @Override
  public void report(Client client, FailureKind kind, String sent) {
    keep(
        new Waiting(
            client, new RecentFailures(List.of(Failure.of(client, kind, sent, clock.instant())))));
  }

  /** What cannot be stored while the database is away waits for the next turn. */
  public void store() {
    for (Owner owner : List.copyOf(waiting.keySet())) {
      Waiting taken = waiting.remove(owner);
      if (taken != null) {
        try {
          stored.add(taken.client(), taken.failures(), clock.instant());
        } catch (Unavailable e) {
          keep(taken);
          throw e;
        }
      }
    }
  }

  private void keep(Waiting more) {
    waiting.merge(
        new Owner(more.client().id(), more.client().revision().createdAt()),
        more,
        (earlier, added) ->
            new Waiting(added.client(), earlier.failures().plus(added.failures().rows())));
  }
}
