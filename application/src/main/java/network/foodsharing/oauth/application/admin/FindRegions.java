package network.foodsharing.oauth.application.admin;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.region.Region;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.region.RegionTree;
import network.foodsharing.oauth.domain.region.Regions;

/** Finds regions for the picker, each with its parent so that namesakes can be told apart. */
public final class FindRegions {
  private static final int SHOWN = 20;

  /** Without a name, the platform has no such region. */
  public record Choice(
      RegionId id, Optional<String> name, Optional<String> parent, boolean workingGroup) {}

  public record Found(List<Choice> best, int total) {}

  private final Regions regions;

  public FindRegions(Regions regions) {
    this.regions = regions;
  }

  public Found search(Admin admin, String text) {
    RegionTree tree = regions.all();
    List<Region> all = tree.search(text);
    return new Found(
        all.stream().limit(SHOWN).map(region -> choice(region.id(), tree)).toList(), all.size());
  }

  public List<Choice> describe(Admin admin, Collection<RegionId> ids) {
    RegionTree tree = regions.withAncestors(Set.copyOf(ids));
    return ids.stream().map(id -> choice(id, tree)).toList();
  }

  private static Choice choice(RegionId id, RegionTree tree) {
    Optional<Region> region = tree.find(id);
    return new Choice(
        id,
        region.map(Region::name),
        region.flatMap(tree::parentOf).map(Region::name),
        region.filter(Region::workingGroup).isPresent());
  }
}
