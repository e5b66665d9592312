package network.foodsharing.oauth.domain.throttle;

import static network.foodsharing.oauth.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import network.foodsharing.oauth.domain.member.MemberId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PasswordGuessesTest {
  private final Attempts attempts = new CountedAttempts();

  @ParameterizedTest
  @CsvSource({"max, home, 10, true", "max, address #, 50, false", "member #, home, 100, false"})
  void eachLimitHoldsExactlyAndOnlyTheFirstForAKnownBrowser(
      String account, String address, int limit, boolean forKnown) {
    for (int guess = 0; guess < limit; guess++) {
      assertThat(waitAtHome(false)).isEmpty();
      String number = Integer.toString(guess);
      new PasswordGuesses(
              attempts, account.replace("#", number), address.replace("#", number), false)
          .countWrong(NOW);
    }

    assertThat(waitAtHome(false)).contains(Duration.ofMinutes(14));
    assertThat(waitAtHome(true).isPresent()).isEqualTo(forKnown);
  }

  @Test
  void aBrowserKnowsItsLastEightAccounts() {
    KnownAccounts known = KnownAccounts.NONE;
    for (long id : new long[] {1, 2, 3, 4, 5, 6, 7, 8, 1, 9, 9}) {
      known = known.with(new MemberId(id));
    }

    assertThat(known.members())
        .extracting(MemberId::value)
        .containsExactly(9L, 1L, 8L, 7L, 6L, 5L, 4L, 3L);
  }

  private Optional<Duration> waitAtHome(boolean known) {
    return new PasswordGuesses(attempts, "max", "home", known).waitingTime(NOW.plusSeconds(60));
  }
}
