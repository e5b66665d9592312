package network.foodsharing.oauth.domain.region;

import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A part of the platform's tree of regions. */
public final class RegionTree {
  private final Map<RegionId, Region> regions;

  public RegionTree(Collection<Region> regions) {
    this.regions = regions.stream().collect(toMap(Region::id, region -> region));
  }

  public Optional<Region> find(RegionId id) {
    return Optional.ofNullable(regions.get(id));
  }

  /** A region that the platform has deleted goes by its id. */
  public String nameOf(RegionId id) {
    return find(id).map(Region::name).filter(name -> !name.isBlank()).orElse("#" + id);
  }

  /**
   * Whether a region is one of the given ones or lies below one. The way down never leads into a
   * working group, since those may be open to anyone.
   */
  boolean isWithin(RegionId region, Set<RegionId> tops) {
    // The root may be its own parent, and nothing on the platform rules out a longer loop.
    Set<RegionId> seen = new HashSet<>();
    Optional<RegionId> step = Optional.of(region);
    while (step.isPresent() && seen.add(step.get())) {
      if (tops.contains(step.get())) {
        return true;
      }
      step = find(step.get()).filter(found -> !found.workingGroup()).flatMap(Region::parent);
    }
    return false;
  }
}
