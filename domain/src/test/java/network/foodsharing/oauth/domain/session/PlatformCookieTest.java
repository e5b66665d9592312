package network.foodsharing.oauth.domain.session;

import static network.foodsharing.oauth.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.secret.Digest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformCookieTest {
  private static final Digest COOKIE = Digest.of("cookie");

  private final Member max = Examples.member(Examples.OPEN);

  @ParameterizedTest
  @CsvSource({
    "12345, hash, false, true",
    "12345, hash, true, false",
    "12345, earlier, false, false",
    "7, earlier, false, true",
    "7, earlier, true, false"
  })
  void aCookieLogsInUnlessItHasEndedOrThisMembersPasswordHasChanged(
      long member, String hash, boolean ended, boolean expected) {
    PlatformCookie seen =
        new PlatformCookie(
            COOKIE,
            Optional.of(new MemberId(member)),
            Optional.of(new PasswordHash(hash).stamp()),
            ended);

    assertThat(seen.mayLogIn(max)).isEqualTo(expected);
  }

  @Test
  void aLoginThatWasTakenOverFollowsItsCookieAndIsNeverRecent() {
    Login login = Login.takeOver(max, COOKIE, NOW, Duration.ofDays(1));

    assertThat(login.platformCookie()).contains(COOKIE);
    assertThat(login.id()).isEqualTo(login.authentication().session());
    assertThat(login.holdsFor(max, NOW)).isTrue();
    assertThat(login.isNewerThan(Instant.EPOCH)).isFalse();
  }
}
