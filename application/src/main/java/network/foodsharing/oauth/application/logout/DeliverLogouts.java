package network.foodsharing.oauth.application.logout;

import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import network.foodsharing.oauth.application.port.LogoutCourier;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.logout.LogoutNotice;
import network.foodsharing.oauth.domain.logout.Outbox;

/**
 * Works off the outbox. Each client has a few lanes of its own, so an app that is dead or slow
 * delays no other. Which node makes an attempt is settled in the database.
 */
public final class DeliverLogouts {
  private static final int LANES = 8;

  private final Outbox outbox;
  private final Clients clients;
  private final LogoutCourier courier;
  private final Executor threads;
  private final SecurityLog log;
  private final Clock clock;
  private final Map<ClientId, Integer> busyLanes = new ConcurrentHashMap<>();

  public DeliverLogouts(
      Outbox outbox,
      Clients clients,
      LogoutCourier courier,
      Executor threads,
      SecurityLog log,
      Clock clock) {
    this.outbox = outbox;
    this.clients = clients;
    this.courier = courier;
    this.threads = threads;
    this.log = log;
    this.clock = clock;
  }

  /** Starts on what is due, and returns without waiting for it. Called from one thread. */
  public void run() {
    outbox
        .dueCounts(clock.instant())
        .forEach(
            (client, due) -> {
              long lanes = Math.min(due, LANES - busyLanes.getOrDefault(client, 0));
              for (int lane = 0; lane < lanes; lane++) {
                busyLanes.merge(client, 1, Integer::sum);
                threads.execute(() -> drain(client));
              }
            });
  }

  private void drain(ClientId client) {
    try {
      for (Optional<LogoutNotice> next = claim(client); next.isPresent(); next = claim(client)) {
        attempt(next.get());
      }
    } finally {
      busyLanes.merge(client, -1, Integer::sum);
      busyLanes.remove(client, 0);
    }
  }

  private Optional<LogoutNotice> claim(ClientId client) {
    for (LogoutNotice notice : outbox.due(client, clock.instant(), 2 * LANES)) {
      LogoutNotice claimed = notice.claimed(clock.instant());
      if (outbox.replace(notice, claimed)) {
        return Optional.of(claimed);
      }
    }
    return Optional.empty();
  }

  private void attempt(LogoutNotice notice) {
    Optional<String> failure =
        notice
            .addressGiven(clients.find(notice.client()))
            .flatMap(address -> courier.deliver(notice, address));
    if (failure.isEmpty()) {
      outbox.remove(notice);
      return;
    }
    LogoutNotice failed = notice.failed(failure.get(), clock.instant());
    if (outbox.replace(notice, failed) && failed.dueAt().isEmpty()) {
      log.record(SecurityLog.Event.LOGOUT_UNDELIVERED, notice.member(), notice.client());
    }
  }
}
