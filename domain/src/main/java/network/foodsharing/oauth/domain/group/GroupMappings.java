package network.foodsharing.oauth.domain.group;

import static java.util.stream.Collectors.toCollection;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.region.RegionTree;
import network.foodsharing.oauth.domain.setting.Finding;
import network.foodsharing.oauth.domain.setting.Objection;
import network.foodsharing.oauth.domain.setting.Section;
import network.foodsharing.oauth.domain.setting.Setting;
import network.foodsharing.oauth.domain.setting.Surroundings;

/**
 * A client's own names for groups, and who is in each. Without any, a member has one group for each
 * membership and each ambassadorship.
 */
public record GroupMappings(List<GroupMapping> entries) {
  private static final int MAX_NAMES = 100;
  private static final int MAX_ENTRIES = 1000;

  public static final Setting<GroupMappings> SETTING =
      Setting.map(
              "group_mappings",
              GroupMapping.FORMAT,
              MAX_ENTRIES,
              GroupMappings::new,
              GroupMappings::entries)
          .checkedBy(GroupMappings::findings)
          .in(Section.CLAIMS)
          .with(Setting.Trait.RESTRICTS);

  /** The entries of one name stand together, in the order in which they came. */
  public GroupMappings {
    entries = entries.stream().distinct().sorted(Comparator.comparing(GroupMapping::name)).toList();
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** The groups that the member is in now. */
  public List<String> namesOf(Member member) {
    if (isEmpty()) {
      return Stream.<GroupCondition>concat(
              member.regions().accepted().stream().sorted().map(GroupCondition.MemberOf::new),
              member.regions().ambassador().stream().sorted().map(GroupCondition.AmbassadorOf::new))
          .map(GroupCondition::text)
          .toList();
    }
    return entries.stream()
        .filter(entry -> entry.condition().isMetBy(member))
        .map(GroupMapping::name)
        .distinct()
        .toList();
  }

  /**
   * The claim. A mapped name shows only once the grant has recorded it, since the app would not
   * hear of its loss otherwise.
   */
  public List<String> claimOf(Member member, Set<String> recorded) {
    return namesOf(member).stream().filter(name -> isEmpty() || recorded.contains(name)).toList();
  }

  /** What a grant records when it yields tokens. */
  public Set<String> toRecord(Member member) {
    return isEmpty() ? Set.of() : Set.copyOf(namesOf(member));
  }

  public List<GroupCondition> conditionsOf(String name) {
    return entries.stream()
        .filter(entry -> entry.name().equals(name))
        .map(GroupMapping::condition)
        .toList();
  }

  /** Whether the claim goes by rows that a restore can take away for a while. */
  public boolean readsRegions() {
    return isEmpty() || regions().findAny().isPresent();
  }

  public Stream<RegionId> regions() {
    return entries.stream().flatMap(entry -> entry.condition().place().stream());
  }

  /** A region that the platform has deleted since it was chosen blocks no other change. */
  private Stream<Finding> findings(Surroundings around) {
    if (entries.stream().map(GroupMapping::name).distinct().count() > MAX_NAMES) {
      return Stream.of(Objection.TOO_MANY_GROUPS.about(MAX_NAMES));
    }
    Set<RegionId> added = regions().collect(toCollection(TreeSet::new));
    around.before().get(SETTING).regions().forEach(added::remove);
    RegionTree tree = around.regions().withAncestors(added);
    return added.stream()
        .filter(id -> tree.find(id).isEmpty())
        .map(Objection.UNKNOWN_REGION::about);
  }
}
