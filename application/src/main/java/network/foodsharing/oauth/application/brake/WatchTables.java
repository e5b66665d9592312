package network.foodsharing.oauth.application.brake;

import static java.util.stream.Collectors.toSet;

import java.time.Clock;
import java.util.Set;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.brake.Absence;
import network.foodsharing.oauth.domain.brake.Brake;
import network.foodsharing.oauth.domain.brake.EmptyTables;
import network.foodsharing.oauth.domain.brake.Evidence;
import network.foodsharing.oauth.domain.brake.Holds;
import network.foodsharing.oauth.domain.brake.PlatformTable;
import network.foodsharing.oauth.domain.brake.Tally;
import network.foodsharing.oauth.domain.grant.ClientGrants;

/** The brake's guards that need no census: against answers that would rest on an empty table. */
public final class WatchTables {
  private final EmptyTables tables;
  private final ClientGrants grants;
  private final Holds holds;
  private final Clock clock;

  public WatchTables(EmptyTables tables, ClientGrants grants, Holds holds, Clock clock) {
    this.tables = tables;
    this.grants = grants;
    this.holds = holds;
    this.clock = clock;
  }

  /** Whether a member's absent row says nothing about them at present. */
  public boolean doubtsAbsentMembers() {
    return evidence(Set.of(), Tally.NONE).discredits(Absence.OF_MEMBER)
        || holds.existFor(PlatformTable.MEMBERS);
  }

  void requireRows(Absence absence) {
    if (evidence(Set.of(), Tally.NONE).discredits(absence)) {
      throw new Unavailable("A table of the platform is empty, so the brake holds this request");
    }
  }

  Set<PlatformTable> empty() {
    return tables.find();
  }

  /** A table counts as empty if it is now, or was just before the tally was taken. */
  Evidence evidence(Set<PlatformTable> emptyBefore, Tally tally) {
    Set<PlatformTable> empty =
        Stream.concat(emptyBefore.stream(), empty().stream()).collect(toSet());
    return new Evidence(
        empty, !empty.isEmpty() && grants.haveSignedIn(Brake.MANY, clock.instant()), tally);
  }
}
