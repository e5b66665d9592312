package network.foodsharing.oauth.domain.region;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.stream.Stream;

/** The regions in which a member is accepted, still waits for an answer, or is an ambassador. */
public record Memberships(Set<RegionId> accepted, Set<RegionId> applied, Set<RegionId> ambassador) {
  public Memberships {
    accepted = Set.copyOf(accepted);
    applied = Set.copyOf(applied);
    ambassador = Set.copyOf(ambassador);
  }

  public Set<RegionId> acceptedOrApplied() {
    return applied.isEmpty()
        ? accepted
        : Stream.concat(accepted.stream(), applied.stream()).collect(toSet());
  }
}
