package network.foodsharing.oauth.domain.brake;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.member.MemberId;

/**
 * Rows can be absent because of a restore or a wrong database, and an ended grant never returns. So
 * a loss that rests on absent rows is doubted when it hits many at once. Doubt admits nobody.
 *
 * @param patience how long a loss is doubted unless an admin confirms it
 */
public record Brake(Duration patience) {
  public static final int MANY = 20;

  private static final Duration MEMORY = Duration.ofDays(7);

  /** Whether {@link #hold} will go by how the client's other members fare. */
  public boolean needsTally(Absence absence, Optional<Hold> earlier) {
    return earlier.isEmpty() && !absence.followsChange();
  }

  /** The hold that a denied member is under from now on. Without one, their access is lost. */
  public Optional<Hold> hold(
      ClientId client,
      MemberId member,
      Absence absence,
      Optional<Hold> earlier,
      Evidence evidence,
      Instant now) {
    Optional<PlatformTable> empty = absence.firstAmong(evidence.empty());
    PlatformTable table = empty.orElse(absence.tables().get(0));
    if (earlier.filter(Hold::confirmed).isPresent()
        || (absence.followsChange() && !evidence.discredits(absence))) {
      return Optional.empty();
    }
    if (earlier.isPresent() && now.isBefore(earlier.get().since().plus(patience))) {
      return Optional.of(Hold.begin(client, member, table, earlier.get().since()));
    }
    // An empty table starts the wait over, so that a late restore is not cut short.
    boolean doubted =
        earlier.isPresent()
            ? empty.isPresent()
            : evidence.discredits(absence) || evidence.tally().isMassLoss();
    return doubted ? Optional.of(Hold.begin(client, member, table, now)) : Optional.empty();
  }

  /** Whether what we keep of a member may go, when their row is merely absent. */
  public boolean mayForget(Instant absentSince, Instant now) {
    return !now.isBefore(absentSince.plus(MEMORY));
  }
}
