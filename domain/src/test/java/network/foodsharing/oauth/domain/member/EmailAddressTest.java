package network.foodsharing.oauth.domain.member;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.IDN;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class EmailAddressTest {
  @Test
  void anAddressInAsciiHasOneForm() {
    assertThat(new EmailAddress("Max@Example.org").storedForms())
        .containsExactly("Max@Example.org");
  }

  @Test
  void aSharpSMayHaveBeenStoredInThreeWaysWhichAllReadTheSame() {
    List<String> forms = new EmailAddress("jörg@Straße.example").storedForms();
    assertThat(forms)
        .containsExactly(
            "jörg@xn--strae-oqa.example", "jörg@strasse.example", "jörg@Straße.example");
    assertThat(forms)
        .allMatch(form -> new EmailAddress(form).readable().equals("jörg@strasse.example"));
  }

  @Provide
  Arbitrary<String> labels() {
    return Arbitraries.strings().withChars("abz09äöüéñжя例").ofMinLength(1).ofMaxLength(15);
  }

  @Property(seed = "20260201")
  void punycodeIsThatOfTheJdkAndReadsBack(@ForAll("labels") String label) {
    assertThat(Punycode.encode(label)).isEqualTo(IDN.toASCII(label));
    assertThat(Punycode.decode(Punycode.encode(label))).isEqualTo(label);
  }

  @Property(tries = 3000, seed = "20260201")
  void anyLabelIsDecodedFaithfullyOrLeftAlone(
      @ForAll @Chars({'a', 'b', 'z', '0', '9', '-'}) @StringLength(max = 30) String rest) {
    assertThat(Punycode.encode(Punycode.decode("xn--" + rest))).isEqualTo("xn--" + rest);
  }
}
