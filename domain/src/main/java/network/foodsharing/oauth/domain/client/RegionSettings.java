package network.foodsharing.oauth.domain.client;

import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.region.RegionTree;
import network.foodsharing.oauth.domain.setting.Finding;
import network.foodsharing.oauth.domain.setting.Format;
import network.foodsharing.oauth.domain.setting.Objection;
import network.foodsharing.oauth.domain.setting.Section;
import network.foodsharing.oauth.domain.setting.Setting;
import network.foodsharing.oauth.domain.setting.Setting.Trait;
import network.foodsharing.oauth.domain.setting.Surroundings;

/** The settings that a client's {@link RegionPolicy} is made of. */
public final class RegionSettings {
  public static final Setting<Set<RegionId>> REQUIRED_REGION_IDS =
      Setting.set(
              "required_region_ids",
              Format.id(RegionId::new, RegionId::value).objecting(Objection.UNKNOWN_REGION),
              1000,
              Comparator.naturalOrder())
          .checkedBy(RegionSettings::unknownAmong)
          .in(Section.ADMISSION)
          .with(Trait.RESTRICTS);

  public static final Setting<Boolean> INCLUDE_SUBREGIONS =
      Setting.flag("include_subregions", false).in(Section.ADMISSION);

  public static final Setting<Boolean> AMBASSADORS_ONLY =
      Setting.flag("ambassadors_only", false).in(Section.ADMISSION).with(Trait.RESTRICTS);

  private RegionSettings() {}

  /** A region that the platform has deleted since it was chosen blocks no other change. */
  private static Stream<Finding> unknownAmong(Set<RegionId> chosen, Surroundings around) {
    Set<RegionId> added = new TreeSet<>(chosen);
    added.removeAll(around.before().get(REQUIRED_REGION_IDS));
    RegionTree tree = around.regions().withAncestors(added);
    return added.stream()
        .filter(id -> tree.find(id).isEmpty())
        .map(Objection.UNKNOWN_REGION::about);
  }
}
