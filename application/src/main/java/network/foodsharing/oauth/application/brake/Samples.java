package network.foodsharing.oauth.application.brake;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.grant.ClientGrants;
import network.foodsharing.oauth.domain.grant.Grant;

/**
 * Chooses the grants by which a client's other members are judged. Drawing from a large client is
 * slow, so a draw serves for a few seconds. Its members are still read anew each time.
 */
final class Samples {
  private static final int SIZE = 1000;
  private static final Duration SERVES = Duration.ofSeconds(10);

  /** {@code whole} says that these are all of the client's open grants. */
  record Sample(List<Grant> grants, boolean whole, Instant drawnAt) {}

  private final ClientGrants grants;
  private final Clock clock;
  private final Map<ClientId, Sample> recent = new ConcurrentHashMap<>();

  Samples(ClientGrants grants, Clock clock) {
    this.grants = grants;
    this.clock = clock;
  }

  Sample of(ClientId client) {
    Instant now = clock.instant();
    recent
        .values()
        .removeIf(sample -> Duration.between(sample.drawnAt(), now).abs().compareTo(SERVES) > 0);
    Sample drawn = recent.get(client);
    if (drawn != null) {
      return drawn;
    }
    List<Grant> first = grants.after(client, Optional.empty(), SIZE);
    if (first.size() < SIZE) {
      return new Sample(first, true, now);
    }
    Sample fresh = new Sample(grants.sample(client, SIZE), false, now);
    recent.put(client, fresh);
    return fresh;
  }
}
