package network.foodsharing.oauth.domain.throttle;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.secret.Digest;

/** Counts of guesses within a window of time, shared by all nodes. */
public interface Attempts {
  Duration WINDOW = Duration.ofMinutes(15);

  record Count(int attempts, Instant windowEnd) {}

  /** Nothing unless a window is open. */
  Optional<Count> of(Digest subject, Instant now);

  /** Counts one more. If no window is open, it opens one. */
  Count add(Digest subject, Instant now);

  void forget(Digest subject);
}
