package network.foodsharing.oauth.domain.claim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.member.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsernameStyleTest {
  @ParameterizedTest
  @CsvSource({
    "Jürgen, juergen",
    "Ju\u0308rgen, juergen",
    "ÖZLEM, oezlem",
    "Мария, fs",
    "Tom & Lisa, tomlisa",
    "José-Łukasz, joselukasz",
    "İpek, ipek",
    "R2-D², rd",
    "🥕, fs",
    "'', fs"
  })
  void asciiSpellsWhatItCan(String name, String letters) {
    assertThat(UsernameStyle.ASCII.of(named(name, 30002))).isEqualTo(letters + "30002");
  }

  @Test
  void whateverTheNameAsciiFitsAndItsOnlyDigitsAreTheId() {
    for (int first = 0; first < 0x20000; first += 16) {
      String name = new String(IntStream.range(first, first + 16).toArray(), 0, 16);
      assertThat(UsernameStyle.ASCII.of(named(name, 4_294_967_295L)))
          .matches("[a-z]{1,22}4294967295");
    }
    assertThat(UsernameStyle.ASCII.of(named("ü".repeat(40), 7))).hasSize(32).endsWith("u7");
  }

  @Test
  void theOtherStylesAreTheManualsAndTheIdAlone() {
    assertThat(UsernameStyle.NAME.of(named("Мария", 30005))).isEqualTo("Мария30005");
    assertThat(UsernameStyle.ID.of(named("Мария", 30005))).isEqualTo("fs30005");
  }

  private static Member named(String name, long id) {
    Member max = Examples.member(Examples.OPEN);
    return new Member(
        new MemberId(id),
        max.account(),
        new Profile(Optional.of(name), Optional.empty(), Optional.empty(), Optional.empty()),
        max.role(),
        max.regions());
  }
}
