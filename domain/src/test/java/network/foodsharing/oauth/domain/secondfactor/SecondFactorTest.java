package network.foodsharing.oauth.domain.secondfactor;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.throttle.CountedAttempts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecondFactorTest {
  /** The first test value of RFC 6238. */
  private static final Instant AT = Instant.ofEpochSecond(59);

  private static final String CODE = "287082";
  private static final SecondFactor.Result RIGHT = SecondFactor.Checked.RIGHT;
  private static final SecondFactor.Result WRONG = SecondFactor.Checked.WRONG;

  private final List<String> backupCodes = new ArrayList<>(List.of("AB12-CD34", ""));
  private final Set<Long> usedSteps = new HashSet<>();
  private final SecondFactor factor =
      new SecondFactor(
          new PlatformFactors() {
            @Override
            public Optional<Totp> authenticatorOf(MemberId member) {
              return Optional.of(new Totp("12345678901234567890".getBytes(US_ASCII)));
            }

            @Override
            public boolean takeBackupCode(MemberId member, Predicate<Secret> isTheOne) {
              return backupCodes.removeIf(code -> isTheOne.test(new Secret(code)));
            }
          },
          (member, step) -> usedSteps.add(step),
          new CountedAttempts());

  @ParameterizedTest
  @ValueSource(strings = {CODE, " 287 082", "AB12-CD34", "ab12 cd34"})
  void aCodeWorksOnceHoweverItIsSpaced(String typed) {
    assertThat(List.of(check(typed), check(typed))).containsExactly(RIGHT, WRONG);
  }

  @Test
  void nothingIsNoCodeEvenIfABlankOneIsStored() {
    assertThat(check(" - ")).isEqualTo(WRONG);
  }

  @Test
  void theEleventhAttemptWaitsUnlessOneWasRight() {
    guess(9);
    assertThat(check(CODE)).isEqualTo(RIGHT);
    guess(10);
    assertThat(check("AB12-CD34"))
        .isEqualTo(new SecondFactor.TooManyAttempts(Duration.ofMinutes(15)));
  }

  @Test
  void thePasswordStepHoldsForTenMinutesAndForThatPassword() {
    Member member = Examples.member(Examples.OPEN);
    HalfLogin half = new HalfLogin(member.id(), member.account().passwordStamp(), AT);

    assertThat(half.holdsFor(member, AT.plusSeconds(599))).isTrue();
    assertThat(half.holdsFor(member, AT.plusSeconds(600))).isFalse();
    assertThat(new HalfLogin(member.id(), Digest.of("earlier"), AT).holdsFor(member, AT)).isFalse();
  }

  private void guess(int times) {
    IntStream.range(0, times).forEach(count -> assertThat(check("000000")).isEqualTo(WRONG));
  }

  private SecondFactor.Result check(String typed) {
    return factor.check(new MemberId(1), new Secret(typed), AT);
  }
}
