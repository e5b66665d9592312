package network.foodsharing.oauth.domain.grant;

import java.time.Instant;
import java.util.Set;

/**
 * The part of a grant that moves on with each exchange or refresh.
 *
 * @param groups the mapped groups that the app has been told of
 */
public record Progress(
    Rotations rotations, Instant lastUsedAt, Instant expiresAt, Set<String> groups) {
  public Progress {
    groups = Set.copyOf(groups);
  }

  public Progress(Rotations rotations, Instant lastUsedAt, Instant expiresAt) {
    this(rotations, lastUsedAt, expiresAt, Set.of());
  }

  Progress withGroups(Set<String> told) {
    return new Progress(rotations, lastUsedAt, expiresAt, told);
  }
}
