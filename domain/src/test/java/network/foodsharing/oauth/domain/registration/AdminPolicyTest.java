package network.foodsharing.oauth.domain.registration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.Role;
import network.foodsharing.oauth.domain.region.Memberships;
import network.foodsharing.oauth.domain.region.RegionId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdminPolicyTest {
  private final AdminPolicy policy = new AdminPolicy(Optional.of(new RegionId(7)));

  @ParameterizedTest
  @CsvSource({"SITE_ADMIN, 1, true", "ORGA, 1, true", "AMBASSADOR, 1, false", "FOODSAVER, 7, true"})
  void orgaAndTheGroupsAdminsMayButNotItsMembers(Role role, long adminOf, boolean expected) {
    Member max = Examples.member(Examples.OPEN);
    Memberships regions =
        new Memberships(Examples.regions(1, 7), Set.of(), Examples.regions(adminOf));

    assertThat(policy.admits(new Member(max.id(), max.account(), max.profile(), role, regions)))
        .isEqualTo(expected);
  }
}
