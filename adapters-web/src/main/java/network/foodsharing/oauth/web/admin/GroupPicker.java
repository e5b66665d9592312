package network.foodsharing.oauth.web.admin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.admin.Admin;
import network.foodsharing.oauth.application.admin.FindRegions;
import network.foodsharing.oauth.domain.group.GroupCondition;
import network.foodsharing.oauth.domain.group.GroupMapping;
import network.foodsharing.oauth.domain.group.GroupMappings;
import network.foodsharing.oauth.web.page.Language;

/** The form's group mappings, and the controls that add one. */
record GroupPicker(
    List<MappingLine> mapped,
    String groupName,
    List<Who> whos,
    String search,
    List<RegionOption> found,
    boolean nothingFound,
    Optional<Integer> more,
    Optional<String> lack,
    boolean focusName,
    boolean focusSearch) {

  record Who(String option, String about, boolean checked) {}

  static GroupPicker of(ClientForm form, FindRegions regions, Admin admin, Language language) {
    GroupDraft draft = form.group();
    GroupMappings mappings =
        new GroupMappings(
            form.input().entries(GroupMappings.SETTING).stream()
                .flatMap(text -> GroupMapping.parse(text).stream())
                .toList());
    FindRegions.Found found =
        draft.search().isEmpty()
            ? new FindRegions.Found(List.of(), 0)
            : regions.search(admin, draft.search());
    boolean focusName =
        draft.pressed()
            && (draft.search().isEmpty() || draft.lack().equals(Optional.of(GroupDraft.Lack.NAME)));
    return new GroupPicker(
        MappingLine.of(mappings, regions, admin, language),
        draft.name(),
        whos(draft, language),
        draft.search(),
        Stream.concat(regions.describe(admin, draft.ticked()).stream(), found.best().stream())
            .distinct()
            .map(choice -> RegionOption.of(choice, draft.ticked().contains(choice.id())))
            .toList(),
        !draft.search().isEmpty() && found.total() == 0,
        Optional.of(found.total() - found.best().size()).filter(rest -> rest > 0),
        draft.lack().map(lack -> language.text("group.lack", lack)),
        focusName,
        draft.pressed() && !focusName);
  }

  private static List<Who> whos(GroupDraft draft, Language language) {
    Map<String, String> words = new LinkedHashMap<>();
    Stream.of(GroupDraft.MEMBERS, GroupDraft.AMBASSADORS)
        .forEach(who -> words.put(who, language.text("group." + who)));
    GroupCondition.ROLES.forEach(role -> words.put(role.text(), MappingLine.who(role, language)));
    return words.entrySet().stream()
        .map(who -> new Who(who.getKey(), who.getValue(), who.getKey().equals(draft.who())))
        .toList();
  }
}
