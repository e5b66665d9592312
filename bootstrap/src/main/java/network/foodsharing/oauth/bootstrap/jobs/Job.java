package network.foodsharing.oauth.bootstrap.jobs;

import java.time.Duration;
import java.time.Instant;

/** Something that a thread of its own does again and again. */
interface Job {
  /** Does what is due, outlives any failure of it, and returns the pause until the next turn. */
  Duration turn() throws InterruptedException;

  /** The epoch if there was none. */
  Instant lastSuccess();
}
