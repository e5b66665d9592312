package network.foodsharing.oauth.bootstrap.jobs;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** A job that each node does for itself. */
final class LocalJob implements Job {
  private final Duration period;
  private final Runnable work;
  private final FailureLog log;
  private volatile Instant lastSuccess = Instant.EPOCH;

  LocalJob(Duration period, Runnable work, FailureLog log) {
    this.period = period;
    this.work = work;
    this.log = log;
  }

  @Override
  public Duration turn() {
    if (log.attempt(work)) {
      lastSuccess = Clock.systemUTC().instant();
    }
    return period;
  }

  @Override
  public Instant lastSuccess() {
    return lastSuccess;
  }
}
