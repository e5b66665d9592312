package network.foodsharing.oauth.domain.registration;

import java.util.Optional;
import network.foodsharing.oauth.domain.client.RegionSettings;
import network.foodsharing.oauth.domain.group.GroupMapping;
import network.foodsharing.oauth.domain.group.GroupMappings;
import network.foodsharing.oauth.domain.region.RegionId;

/** Which entries of which settings stand for a region. */
public final class NamedRegions {
  private NamedRegions() {}

  public static Optional<RegionId> in(String key, String entry) {
    if (key.equals(GroupMappings.SETTING.key())) {
      return GroupMapping.parse(entry).flatMap(mapping -> mapping.condition().place());
    }
    return key.equals(RegionSettings.REQUIRED_REGION_IDS.key())
        ? RegionId.parse(entry)
        : Optional.empty();
  }
}
