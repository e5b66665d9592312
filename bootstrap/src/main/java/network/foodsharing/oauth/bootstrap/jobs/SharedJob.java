package network.foodsharing.oauth.bootstrap.jobs;

import static java.util.Collections.max;
import static java.util.Collections.min;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.BooleanSupplier;
import network.foodsharing.oauth.persistence.job.JobLease;

/**
 * A job that one node at a time does for all. The interval counts from the beginning of the last
 * pass that was finished, so that the length of a pass does not add to the time between two looks
 * at the same row.
 */
final class SharedJob implements Job {
  /** Shorter than the pause after a pass, so that a node which waits gets its turn. */
  private static final Duration WHILE_TAKEN = Duration.ofMillis(500);

  private static final Duration AFTER_A_PASS = Duration.ofSeconds(1);

  /** Keeps the metric fresh on a node whose own interval is long. */
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(5);

  private static final Duration LONGEST_RETRY = Duration.ofMinutes(5);

  private final JobLease lease;
  private final Duration interval;
  private final BooleanSupplier hasWork;
  private final Runnable work;
  private final FailureLog log;
  private boolean ranHere;
  private int failures;
  private volatile Instant finished = Instant.EPOCH;
  private volatile Instant foundNoWork = Instant.EPOCH;

  SharedJob(
      JobLease lease, Duration interval, BooleanSupplier hasWork, Runnable work, FailureLog log) {
    this.lease = lease;
    this.interval = interval;
    this.hasWork = hasWork;
    this.work = work;
    this.log = log;
  }

  @Override
  public Duration turn() throws InterruptedException {
    try {
      return runIfDue();
    } catch (InterruptedException stop) {
      throw stop;
    } catch (ExecutionException failure) {
      return retryAfter(failure.getCause() == null ? failure : failure.getCause());
    } catch (Throwable failure) {
      return retryAfter(failure);
    }
  }

  private Duration runIfDue() throws InterruptedException, ExecutionException {
    if (!hasWork.getAsBoolean()) {
      foundNoWork = Clock.systemUTC().instant();
      return allIsWell(interval);
    }
    JobLease.State state = look();
    Duration rest = ranHere ? interval : Duration.ZERO;
    if (state.sinceLastPass().compareTo(rest) < 0) {
      return allIsWell(min(List.of(rest.minus(state.sinceLastPass()), LONGEST_PAUSE)));
    }
    if (state.heldByAnother() || !new LeasedPass(lease, work).runUnlessRunWithin(rest)) {
      return WHILE_TAKEN;
    }
    ranHere = true;
    look();
    return allIsWell(min(List.of(interval, AFTER_A_PASS)));
  }

  private JobLease.State look() {
    JobLease.State state = lease.state();
    finished = state.lastSuccess();
    return state;
  }

  private Duration allIsWell(Duration pause) {
    failures = 0;
    log.worked();
    return pause;
  }

  /** After 1 s, then twice as long each time, up to a fifth of a long interval. */
  private Duration retryAfter(Throwable failure) {
    log.failed(failure);
    Duration doubled = Duration.ofSeconds(1L << Math.min(failures++, 20));
    Duration longest = max(List.of(interval.dividedBy(5), LONGEST_PAUSE));
    return min(List.of(doubled, longest, LONGEST_RETRY));
  }

  @Override
  public Instant lastSuccess() {
    return max(List.of(finished, foundNoWork));
  }
}
