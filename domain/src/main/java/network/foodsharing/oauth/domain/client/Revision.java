package network.foodsharing.oauth.domain.client;

import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.member.MemberId;

/**
 * Which version of a client this is, and who made it. No member means a script or the server.
 *
 * @param imported whether the first version came from the PHP server
 */
public record Revision(
    int number,
    Optional<MemberId> changedBy,
    Instant createdAt,
    Instant updatedAt,
    boolean imported) {
  public static Revision first(Optional<MemberId> by, Instant now) {
    return new Revision(1, by, now, now, false);
  }

  Revision next(Optional<MemberId> by, Instant now) {
    return new Revision(number + 1, by, createdAt, now, imported);
  }

  /** Whether someone who saw that tag has missed a change. Without one, they rely on none. */
  public boolean supersedes(Optional<String> seenTag) {
    return seenTag.filter(seen -> !seen.equals(tag())).isPresent();
  }

  /** Differs between revisions, and between a deleted client and its namesake. */
  public String tag() {
    return createdAt.toEpochMilli() + "-" + number;
  }
}
