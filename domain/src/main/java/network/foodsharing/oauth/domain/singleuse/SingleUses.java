package network.foodsharing.oauth.domain.singleuse;

import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.secret.Digest;

/**
 * What works once. Each answer rests on one write to one row, so of any number of calls at once, on
 * any nodes, one succeeds. Keys come from {@link SingleUseKind}.
 */
public interface SingleUses {
  /**
   * Notes the use of a value that its sender made, such as a {@code jti}. False if it was used
   * before. Check its signature first, so that a stranger stores nothing.
   *
   * @param expiresAt from when it is refused for its age
   */
  boolean useOnce(Digest key, Instant expiresAt);

  /** False if its key or alias is taken. Use cases go through the {@link WaitingLimit}. */
  boolean add(WaitingRequest request);

  /** An expired one is found for some minutes more, and a spent one is not. */
  Optional<WaitingRequest> find(Digest key);

  Optional<WaitingRequest> findByAlias(Digest alias);

  /** Stores a request's next version. False if another call has changed or spent it since. */
  boolean advance(WaitingRequest next);

  /** True for the one call that may act on the request, whatever its version. */
  boolean spend(Digest key);

  /** How many requests from this source are neither spent nor expired. */
  int countWaiting(Digest source, Instant now);
}
