package network.foodsharing.oauth.domain.registration;

import java.util.Optional;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.Role;
import network.foodsharing.oauth.domain.region.RegionId;

/** Who may manage clients: Orga and above, and the admins of one working group if it is set. */
public record AdminPolicy(Optional<RegionId> workingGroup) {
  public boolean admits(Member member) {
    return member.role().isAtLeast(Role.ORGA)
        || workingGroup.filter(member.regions().ambassador()::contains).isPresent();
  }
}
