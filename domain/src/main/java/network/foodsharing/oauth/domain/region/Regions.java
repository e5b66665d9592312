package network.foodsharing.oauth.domain.region;

import java.util.Set;

/** The platform's regions, read fresh at each call. */
public interface Regions {
  /** A tree that holds at least these regions, as far as they exist, and all above them. */
  RegionTree withAncestors(Set<RegionId> ids);

  RegionTree all();
}
