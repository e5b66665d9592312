package network.foodsharing.oauth.domain.member;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import network.foodsharing.oauth.domain.Examples;
import org.junit.jupiter.api.Test;

class MemberTest {
  private final Member max = Examples.member(Examples.OPEN);

  @Test
  void aMemberWithoutANameGoesByTheirId() {
    Profile none =
        new Profile(Optional.empty(), Optional.of(" "), Optional.empty(), Optional.empty());

    assertThat(max.displayName()).isEqualTo("Max Mustermann");
    assertThat(new Member(max.id(), max.account(), none, max.role(), max.regions()).displayName())
        .isEqualTo("12345");
  }

  @Test
  void aPasswordsHashAndStampStayOutOfPrint() {
    assertThat(max.account().password().orElseThrow()).hasToString("PasswordHash[hidden]");
    assertThat(max.account().passwordStamp()).hasToString("Digest[hidden]");
  }
}
