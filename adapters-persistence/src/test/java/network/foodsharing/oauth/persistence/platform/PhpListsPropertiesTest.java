package network.foodsharing.oauth.persistence.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class PhpListsPropertiesTest {
  @Provide
  Arbitrary<List<String>> lists() {
    return Arbitraries.strings().ofMaxLength(10).list().ofMaxSize(5);
  }

  @Property(seed = "20260201")
  void whatIsWrittenIsReadBack(@ForAll("lists") List<String> values) {
    assertThat(read(PhpLists.write(values))).contains(values);
  }

  @Property(tries = 200, seed = "20260201")
  void numbersUnderKeysWithGapsAreReadInTheirOrder(@ForAll List<Long> numbers) {
    ObjectNode object = new ObjectMapper().createObjectNode();
    numbers.forEach(number -> object.put(Integer.toString(2 * object.size() + 1), number));

    assertThat(read(object.toString())).contains(numbers.stream().map(String::valueOf).toList());
  }

  /** Regions that were read as fewer than they are, or as none, would admit the wrong members. */
  @Property(seed = "20260201")
  void aListThatIsCutOffOrHasSomethingBehindItIsUnreadable(
      @ForAll("lists") List<String> values,
      @ForAll("lists") List<String> more,
      @ForAll @IntRange(max = 200) int cut) {
    String json = PhpLists.write(values);

    assertThat(read(json.substring(0, 1 + cut % (json.length() - 1)))).isEmpty();
    assertThat(read(json + PhpLists.write(more))).isEmpty();
    assertThat(read(json + ",741]")).isEmpty();
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "[",
            "]",
            "{",
            "}",
            "\"a\"",
            "\"",
            ":",
            ",",
            "1",
            "1.5",
            "null",
            "true",
            " ",
            "\\",
            "[".repeat(2000))
        .list()
        .ofMaxSize(6)
        .map(scraps -> String.join("", scraps));
  }

  @Property(tries = 3000, seed = "20260201")
  void onlyWhatIsEmptyIsReadAsEmpty(@ForAll("scraps") String text) {
    assertThat(read(text).equals(Optional.of(List.of())))
        .isEqualTo(Set.of("", "null", "[]", "{}").contains(text.replace(" ", "")));
  }

  private static Optional<List<String>> read(String text) {
    return PhpLists.read(Optional.of(text));
  }
}
