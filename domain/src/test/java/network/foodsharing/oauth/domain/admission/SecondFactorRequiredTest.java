package network.foodsharing.oauth.domain.admission;

import static network.foodsharing.oauth.domain.Examples.OPEN;
import static network.foodsharing.oauth.domain.Examples.admits;
import static network.foodsharing.oauth.domain.Examples.member;
import static org.assertj.core.api.Assertions.assertThat;

import network.foodsharing.oauth.domain.member.Account;
import org.junit.jupiter.api.Test;

class SecondFactorRequiredTest {
  @Test
  void itRefusesOnlyWhoHasNoAuthenticator() {
    assertThat(admits("require_second_factor", "true", member(OPEN))).isFalse();
    assertThat(
            admits(
                "require_second_factor",
                "true",
                member(new Account(OPEN.password(), true, false, true))))
        .isTrue();
    assertThat(admits("require_second_factor", "false", member(OPEN))).isTrue();
  }
}
