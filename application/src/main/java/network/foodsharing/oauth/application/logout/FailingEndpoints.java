package network.foodsharing.oauth.application.logout;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.port.LogoutDeliveryLog;
import network.foodsharing.oauth.domain.logout.Backoff;
import network.foodsharing.oauth.domain.logout.Backoffs;
import network.foodsharing.oauth.domain.logout.LogoutEndpoint;
import network.foodsharing.oauth.domain.logout.LogoutNotice;
import network.foodsharing.oauth.domain.logout.LogoutQueues;

/** Keeps each endpoint's back-off. Of all lanes and nodes, the one whose write wins logs it. */
public final class FailingEndpoints {
  private final Backoffs backoffs;
  private final LogoutQueues queues;
  private final LogoutDeliveryLog log;
  private final Clock clock;

  public FailingEndpoints(
      Backoffs backoffs, LogoutQueues queues, LogoutDeliveryLog log, Clock clock) {
    this.backoffs = backoffs;
    this.queues = queues;
    this.log = log;
    this.clock = clock;
  }

  List<Backoff> all() {
    return backoffs.all();
  }

  boolean holdsBack(LogoutEndpoint endpoint) {
    return backoffs.find(endpoint).filter(Backoff::holdsBack).isPresent();
  }

  /** Attempts that were under way when the back-off began do not lengthen it. */
  void failed(LogoutEndpoint endpoint, LogoutNotice claimed, String failure) {
    boolean noted = false;
    while (!noted) {
      Optional<Backoff> read = backoffs.find(endpoint);
      noted =
          read.isEmpty()
              ? backoffs.add(Backoff.first(endpoint, clock.instant()))
              : (read.get().holdsBack() || count(read.get(), claimed, failure));
    }
  }

  private boolean count(Backoff read, LogoutNotice claimed, String failure) {
    Backoff next = read.failed(claimed, clock.instant());
    boolean stored = backoffs.replace(read, next);
    if (stored && next.holdsBack()) {
      log.keepsFailing(read.endpoint().client(), failure);
    }
    return stored;
  }

  void answered(LogoutEndpoint endpoint) {
    Optional<Backoff> read = backoffs.find(endpoint);
    while (read.isPresent() && !backoffs.remove(read.get())) {
      read = backoffs.find(endpoint);
    }
    if (read.filter(Backoff::holdsBack).isPresent()) {
      log.answersAgain(endpoint.client());
      retryAtOnce(endpoint);
    }
  }

  /** Nothing if another node probes. */
  Optional<Backoff> beginProbe(Backoff read) {
    return Optional.of(read.probing(clock.instant())).filter(next -> backoffs.replace(read, next));
  }

  void cancelProbe(Backoff probing, Backoff before) {
    backoffs.replace(probing, before);
  }

  void probeFailed(Backoff probing, LogoutNotice claimed) {
    backoffs.replace(probing, probing.failed(claimed, clock.instant()));
  }

  /** For an endpoint to which no notice goes any more, as after its URI was mended. */
  void forget(Backoff unused) {
    if (backoffs.remove(unused)) {
      retryAtOnce(unused.endpoint());
    }
  }

  /** Notices that may be under way are left alone, so that none is sent twice. */
  private void retryAtOnce(LogoutEndpoint endpoint) {
    Instant now = clock.instant();
    queues.bringForward(endpoint.client(), LogoutNotice.claimsEndBy(now), now);
  }
}
