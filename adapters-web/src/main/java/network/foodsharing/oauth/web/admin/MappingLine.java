package network.foodsharing.oauth.web.admin;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.application.admin.Admin;
import network.foodsharing.oauth.application.admin.FindRegions;
import network.foodsharing.oauth.domain.group.GroupCondition;
import network.foodsharing.oauth.domain.group.GroupMappings;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.web.page.Language;

/** One group mapping in words, with its region by name. */
record MappingLine(String entry, String groupName, String who, Optional<RegionOption> place) {
  static List<MappingLine> of(
      GroupMappings mappings, FindRegions regions, Admin admin, Language language) {
    if (mappings.isEmpty()) {
      return List.of();
    }
    Map<RegionId, RegionOption> places =
        regions.describe(admin, mappings.regions().distinct().toList()).stream()
            .collect(toMap(FindRegions.Choice::id, choice -> RegionOption.of(choice, true)));
    return mappings.entries().stream()
        .map(
            mapping ->
                new MappingLine(
                    mapping.text(),
                    mapping.name(),
                    who(mapping.condition(), language),
                    mapping.condition().place().map(places::get)))
        .toList();
  }

  static String who(GroupCondition condition, Language language) {
    if (condition instanceof GroupCondition.RoleFrom from) {
      return language.text("group.role") + " " + language.text("choice.minimum_role", from.role());
    }
    return language.text(
        condition instanceof GroupCondition.MemberOf ? "group.members_of" : "group.ambassadors_of");
  }
}
