package network.foodsharing.oauth.domain.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserCodeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "BCDF-GHJK",
        "bcdfghjk",
        " Bcdf ghjK\n",
        "b c d f - g h j k",
        "BCDF\u2013GHJK",
        "BCDF\u00a0GHJK"
      })
  void caseDashesAndSpacesDoNotCount(String typed) {
    assertThat(UserCode.parse(typed).map(UserCode::text)).contains("BCDF-GHJK");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "BCDF-GHJ",
        "BCDF-GHJKL",
        "ACDF-GHJK",
        "BCDF-GHJ1",
        "BCDF-GHß",
        "BCDF-GHJ\u017f"
      })
  void anythingElseIsNoCode(String typed) {
    assertThat(UserCode.parse(typed)).isEmpty();
  }

  @Test
  void randomCodesUseAllTwentyConsonantsAndHideFromLogs() {
    List<UserCode> codes = Stream.generate(UserCode::random).limit(200).toList();

    assertThat(codes.stream().flatMapToInt(code -> code.letters().chars()).distinct()).hasSize(20);
    assertThat(codes).allSatisfy(code -> assertThat(UserCode.parse(code.text())).contains(code));
    assertThat(codes.get(0).toString()).doesNotContain(codes.get(0).letters());
  }
}
