package network.foodsharing.oauth.domain.session;

import static network.foodsharing.oauth.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.member.Account;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.secret.Secret;
import org.junit.jupiter.api.Test;

class LoginTest {
  private static final Duration DAY = Duration.ofDays(1);

  private final Member max = Examples.member(Examples.OPEN);
  private final Login login = Login.begin(max, Secret.random(), NOW, DAY);

  @Test
  void aLoginHoldsUntilItExpiresTheAccountClosesOrThePasswordChanges() {
    assertThat(login.holdsFor(max, NOW.plus(DAY).minusMillis(1))).isTrue();
    assertThat(login.holdsFor(max, NOW.plus(DAY))).isFalse();
    assertThat(
            login.holdsFor(
                Examples.member(new Account(max.account().password(), true, true, false)), NOW))
        .isFalse();
    assertThat(
            login.holdsFor(
                Examples.member(
                    new Account(Optional.of(new PasswordHash("new")), true, false, false)),
                NOW))
        .isFalse();
  }

  @Test
  void theSameMemberKeepsTheIdUnderANewCookie() {
    Secret cookie = Secret.random();
    Login renewed = login.renew(max, cookie, NOW.plusSeconds(5), DAY).orElseThrow();
    assertThat(renewed.id()).isEqualTo(login.id());
    assertThat(renewed.cookie()).isEqualTo(cookie.digest());
    assertThat(renewed.isNewerThan(NOW)).isTrue();
    assertThat(login.isNewerThan(NOW)).isFalse();
  }

  @Test
  void anotherMemberOrAnExpiredLoginIsNotRenewed() {
    Member other =
        new Member(new MemberId(2), max.account(), max.profile(), max.role(), max.regions());
    assertThat(login.renew(other, Secret.random(), NOW, DAY)).isEmpty();
    assertThat(login.renew(max, Secret.random(), NOW.plus(DAY), DAY)).isEmpty();
  }
}
