package network.foodsharing.oauth.domain.admission;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.group.GroupCondition;
import network.foodsharing.oauth.domain.group.GroupMappings;
import network.foodsharing.oauth.domain.member.Member;

/** Whether a member is still in every group that their grant has told the app of. */
final class GroupLoss {
  private GroupLoss() {}

  /** Of several losses, one that is stated outright counts, since the brake cannot doubt it. */
  static Optional<Denial> of(Set<String> recorded, Client client, Member member) {
    if (recorded.isEmpty()) {
      return Optional.empty();
    }
    GroupMappings mappings = client.get(GroupMappings.SETTING);
    List<String> held = mappings.namesOf(member);
    return recorded.stream()
        .filter(name -> !held.contains(name))
        .map(name -> cause(mappings.conditionsOf(name), member))
        .min(Comparator.naturalOrder());
  }

  /** The grant does not say which condition was met, so any that lacks its row may be the cause. */
  private static Denial cause(List<GroupCondition> unmet, Member member) {
    if (unmet.stream().anyMatch(GroupCondition.AmbassadorOf.class::isInstance)) {
      return Denial.GROUP_LOST_AS_AMBASSADOR;
    }
    // An application in the place of a membership is a row that is there.
    return unmet.stream()
            .flatMap(condition -> condition.place().stream())
            .allMatch(member.regions().applied()::contains)
        ? Denial.GROUP_LOST
        : Denial.GROUP_LOST_AS_MEMBER;
  }
}
