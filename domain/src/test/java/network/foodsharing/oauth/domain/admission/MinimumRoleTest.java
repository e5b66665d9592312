package network.foodsharing.oauth.domain.admission;

import static network.foodsharing.oauth.domain.Examples.admits;
import static network.foodsharing.oauth.domain.Examples.member;
import static org.assertj.core.api.Assertions.assertThat;

import network.foodsharing.oauth.domain.member.Role;
import org.junit.jupiter.api.Test;

class MinimumRoleTest {
  @Test
  void itAdmitsFromItsRoleUpward() {
    assertThat(Role.values())
        .filteredOn(role -> admits("minimum_role", "ambassador", member(role)))
        .containsExactly(Role.AMBASSADOR, Role.ORGA, Role.SITE_ADMIN);
  }
}
