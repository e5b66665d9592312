package network.foodsharing.oauth.domain.member;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.Examples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoginRefusalTest {
  @ParameterizedTest
  @CsvSource({
    "hash, true, false, example.net,",
    "hash, true, false, example.org, BLACKLISTED",
    "hash, false, false, example.org, UNCONFIRMED",
    "hash, false, true, example.org, WRONG_CREDENTIALS",
    ", true, false, example.org, WRONG_CREDENTIALS"
  })
  void aClosedAccountGivesNothingAway(
      String hash, boolean confirmed, boolean deleted, String blacklisted, LoginRefusal expected) {
    Account account =
        new Account(Optional.ofNullable(hash).map(PasswordHash::new), confirmed, deleted, false);

    assertThat(LoginRefusal.of(Examples.member(account), new EmailBlacklist(List.of(blacklisted))))
        .isEqualTo(Optional.ofNullable(expected));
  }
}
