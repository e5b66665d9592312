package network.foodsharing.oauth.domain.member;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.Optional;
import java.util.stream.IntStream;
import network.foodsharing.oauth.domain.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource({
    "Max1, Max",
    "M4x 2, Mx",
    "Max¹①１٣Ⅻ½𝟙, Max",
    "Max㎡㏠, Max",
    "007, ''",
    "Jörg-René 🥕🫶, Jörg-René 🥕🫶",
    "一郎, 一郎"
  })
  void aUserNameHasNoNumeralsButTheId(String name, String kept) {
    assertThat(named(name).username()).isEqualTo(kept + "12345");
  }

  @Test
  void noCharacterLeavesANumeralInAFoldedUserName() {
    String everyCharacter =
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .filter(character -> Character.getType(character) != Character.SURROGATE)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();

    String folded = Normalizer.normalize(named(everyCharacter).username(), Normalizer.Form.NFKC);

    assertThat(folded.replaceAll("\\P{N}+", "")).isEqualTo("12345");
  }

  @Test
  void aDigitThatIsNewerThanThisJdkIsLeftOutToo() {
    String outlinedOne = Character.toString(0x1CCF1);

    assertThat(named("Max" + outlinedOne).username()).isEqualTo("Max12345");
  }

  private Member named(String name) {
    Profile profile =
        new Profile(Optional.of(name), Optional.empty(), Optional.empty(), Optional.empty());
    return new Member(max.id(), max.account(), profile, max.role(), max.regions());
  }
}
