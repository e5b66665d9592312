package network.foodsharing.oauth.web.admin;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.domain.client.BasicSettings;
import network.foodsharing.oauth.domain.group.GroupCondition;
import network.foodsharing.oauth.domain.group.GroupMapping;
import network.foodsharing.oauth.domain.group.GroupMappings;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.scope.Scope;
import network.foodsharing.oauth.domain.setting.Setting;

/**
 * The group mapping that an admin is putting together in the form. Without scripts that takes
 * several posts, and any post that completes it adds it.
 *
 * @param who {@link #MEMBERS}, {@link #AMBASSADORS}, or the text of a role's condition
 * @param ticked regions among the results of the search
 * @param pressed whether one of its own buttons was, or Enter in its search field
 */
record GroupDraft(
    String name,
    String who,
    String search,
    List<RegionId> ticked,
    boolean pressed,
    Optional<Lack> lack) {
  static final String MEMBERS = "members";
  static final String AMBASSADORS = "ambassadors";
  static final GroupDraft NONE =
      new GroupDraft("", MEMBERS, "", List.of(), false, Optional.empty());

  /** Why it cannot be added. */
  enum Lack {
    NAME,
    REGION,
    /** Whoever means "foodsavers in Köln" must not get those of all regions. */
    ROLE_WITH_REGION
  }

  /** The form's input and draft after a post. */
  record Step(ClientInput input, GroupDraft draft) {}

  static Step posted(Parameters form, ClientInput input) {
    String search = ClientInput.trim(form.get("group_search").orElse(""));
    boolean searching =
        form.has("find_group")
            || (!search.isEmpty() && !search.equals(form.get("group_searched").orElse("")));
    boolean adding = form.has("add_group");
    GroupDraft draft =
        new GroupDraft(
            ClientInput.trim(form.get("group_name").orElse("")),
            form.get("group_who").orElse(MEMBERS),
            search,
            form.all("group_region").stream().flatMap(id -> RegionId.parse(id).stream()).toList(),
            searching || adding,
            Optional.empty());
    boolean untouched =
        draft.name.isEmpty()
            && search.isEmpty()
            && draft.ticked.isEmpty()
            && draft.role().isEmpty();
    if (searching ? draft.ticked.isEmpty() : untouched && !adding) {
      return new Step(input, draft);
    }
    Optional<Lack> lack = draft.findLack();
    if (lack.isPresent()) {
      return new Step(
          input, new GroupDraft(draft.name, draft.who, search, draft.ticked, true, lack));
    }
    // A further search is for the same group.
    GroupDraft rest =
        searching
            ? new GroupDraft(draft.name, draft.who, search, List.of(), true, Optional.empty())
            : new GroupDraft("", MEMBERS, "", List.of(), adding, Optional.empty());
    return new Step(draft.addedTo(input), rest);
  }

  boolean isInUse() {
    return !equals(NONE);
  }

  private Optional<Lack> findLack() {
    if (name.isEmpty()) {
      return Optional.of(Lack.NAME);
    }
    return role().isPresent()
        ? Optional.of(Lack.ROLE_WITH_REGION)
            .filter(lacking -> !search.isEmpty() || !ticked.isEmpty())
        : Optional.of(Lack.REGION).filter(lacking -> ticked.isEmpty());
  }

  /** Mappings do nothing without the scope, so it is ticked along with them. */
  private ClientInput addedTo(ClientInput input) {
    Stream<GroupCondition> conditions =
        Stream.concat(
            role().stream(),
            ticked.stream()
                .map(
                    id ->
                        who.equals(AMBASSADORS)
                            ? new GroupCondition.AmbassadorOf(id)
                            : new GroupCondition.MemberOf(id)));
    ClientInput mapped =
        plus(
            input,
            GroupMappings.SETTING,
            conditions.map(condition -> new GroupMapping(name, condition).text()));
    return plus(mapped, BasicSettings.SCOPES, Stream.of(Scope.GROUPS.value()));
  }

  private Optional<GroupCondition.RoleFrom> role() {
    return GroupCondition.ROLES.stream().filter(role -> role.text().equals(who)).findFirst();
  }

  private static ClientInput plus(ClientInput input, Setting<?> setting, Stream<String> more) {
    return input.with(
        setting, Stream.concat(input.raw(setting).stream(), more).distinct().toList());
  }
}
