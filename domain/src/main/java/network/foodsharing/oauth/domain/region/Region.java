package network.foodsharing.oauth.domain.region;

import java.util.Optional;

/** A region or working group of the platform. */
public record Region(RegionId id, Optional<RegionId> parent, String name, boolean workingGroup) {}
