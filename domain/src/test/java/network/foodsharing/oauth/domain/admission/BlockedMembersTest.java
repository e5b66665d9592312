package network.foodsharing.oauth.domain.admission;

import static network.foodsharing.oauth.domain.Examples.OPEN;
import static network.foodsharing.oauth.domain.Examples.admits;
import static network.foodsharing.oauth.domain.Examples.member;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BlockedMembersTest {
  @Test
  void itRefusesOnlyThoseWhoAreListed() {
    assertThat(admits("blocked_member_ids", "7\r\n 012345 ", member(OPEN))).isFalse();
    assertThat(admits("blocked_member_ids", "1234\n123456", member(OPEN))).isTrue();
  }
}
