package network.foodsharing.oauth.domain.member;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmailBlacklistTest {
  @ParameterizedTest(name = "{0} against {1}: {2}")
  @CsvSource({
    "spam@example.org, SPAM@example.org, true",
    "spam@example.org, spam+x@example.org, true",
    "Spam+y@example.org, spam@example.org, true",
    "spam@example.org, nospam@example.org, false",
    "example.org, max@example.org, true",
    "example.org, max@notexample.org, false",
    "example.org, max@sub.example.org, false",
    "*@example.org, max@example.org, true",
    "*.example.org, max@sub.example.org, false",
    "*.org, max@example.org, false",
    "*, max@example.org, false",
    "max*, max@example.org, false",
    "*@*.example.org, max@sub.example.org, true",
    "m*x@*.org, max@example.org, true",
    "m.x@*, max@example.org, false",
    "'', max@example.org, false"
  })
  void anEntryIsAnAddressAPatternOrADomain(String entry, String email, boolean blocked) {
    assertThat(new EmailBlacklist(List.of(entry)).blocks(email)).isEqualTo(blocked);
  }
}
