package network.foodsharing.oauth.domain.logout;

import java.time.Duration;
import java.time.Instant;

/**
 * The failures in a row of one endpoint.
 *
 * <p>It begins with a failure, and any success ends it. From the fifth failure on it holds the
 * endpoint's notices back, but for one probe at a time: after 2 s, then twice as long each time up
 * to a minute.
 *
 * @param earlyProbeAt when a notice that has just come may be the probe. The failures may be due to
 *     a few notices that the app rejects, and those must not delay the others.
 */
public record Backoff(
    LogoutEndpoint endpoint, int failures, Instant probeAt, Instant earlyProbeAt) {
  private static final int FAILURES_THAT_HOLD_BACK = 5;
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);
  private static final Duration BETWEEN_NEW_NOTICES = Duration.ofSeconds(3);

  public static Backoff first(LogoutEndpoint endpoint, Instant now) {
    return new Backoff(endpoint, 1, now, now);
  }

  public boolean holdsBack() {
    return failures >= FAILURES_THAT_HOLD_BACK;
  }

  /** {@code newest} is the last notice that has come to the queue. */
  public boolean allowsProbe(LogoutNotice newest, Instant now) {
    return !now.isBefore(probeAt) || (newest.isUntried() && !now.isBefore(earlyProbeAt));
  }

  /** Keeps other nodes from probing for as long as a notice's claim lasts. */
  public Backoff probing(Instant now) {
    Instant end = LogoutNotice.claimsEndBy(now);
    return new Backoff(endpoint, failures, end, end);
  }

  public Backoff failed(LogoutNotice claimed, Instant now) {
    int next = failures + 1;
    int doublings = Math.max(0, Math.min(next - FAILURES_THAT_HOLD_BACK, 20));
    long seconds = Math.min(2L << doublings, LONGEST_WAIT.toSeconds());
    Instant early = claimed.attempts() == 1 ? now.plus(BETWEEN_NEW_NOTICES) : now;
    return new Backoff(endpoint, next, now.plusSeconds(seconds), early);
  }
}
