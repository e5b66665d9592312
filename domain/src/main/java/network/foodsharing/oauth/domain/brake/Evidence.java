package network.foodsharing.oauth.domain.brake;

import java.util.Set;

/**
 * What the brake goes by.
 *
 * @param manySignedIn whether {@link Brake#MANY} members are signed in, to any client
 */
public record Evidence(Set<PlatformTable> empty, boolean manySignedIn, Tally tally) {
  public Evidence {
    empty = Set.copyOf(empty);
  }

  /** Whether the absence may be that of a whole table which a platform in use cannot lack. */
  public boolean discredits(Absence absence) {
    return manySignedIn
        && absence.tables().stream()
            .anyMatch(table -> table.isNeverEmpty() && empty.contains(table));
  }
}
