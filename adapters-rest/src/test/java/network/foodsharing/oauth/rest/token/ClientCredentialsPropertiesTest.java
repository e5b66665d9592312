package network.foodsharing.oauth.rest.token;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.Base64;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import network.foodsharing.oauth.domain.secret.Secret;

class ClientCredentialsPropertiesTest {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(
        Arbitraries.strings().ofMaxLength(30),
        Arbitraries.strings().withChars("a1:%+-= &").ofMaxLength(12));
  }

  @Property(seed = "20260201")
  void anyIdAndSecretComeBackAsTheyWere(
      @ForAll("texts") String id, @ForAll("texts") String secret) {
    String pair = URLEncoder.encode(id, UTF_8) + ":" + URLEncoder.encode(secret, UTF_8);

    assertThat(ClientCredentials.fromBasic(base64(pair)))
        .contains(
            new ClientCredentials(
                id, secret.isEmpty() ? Optional.empty() : Optional.of(new Secret(secret))));
  }

  @Property(tries = 3000, seed = "20260201")
  void aPairIsReadIfItHasAColonAndSoundEscapes(@ForAll("texts") String pair) {
    assertThat(ClientCredentials.fromBasic(base64(pair)).isPresent())
        .isEqualTo(pair.contains(":") && !pair.replaceAll("%\\p{XDigit}{2}", "x").contains("%"));
  }

  @Property(seed = "20260201")
  void anyBytesAreReadOrRefused(@ForAll byte[] bytes) {
    if (ClientCredentials.fromBasic(Base64.getEncoder().encodeToString(bytes)).isPresent()) {
      assertThat(bytes).contains((byte) ':');
    }
  }

  @Property(seed = "20260201")
  void aCharacterThatBase64DoesNotHaveSpoilsTheWhole(
      @ForAll char character, @ForAll @IntRange(max = 16) int at) {
    Assume.that(!String.valueOf(character).matches("[A-Za-z0-9+/=]"));
    String header = new StringBuilder(base64("app:a-secret")).insert(at, character).toString();

    assertThat(ClientCredentials.fromBasic(header)).isEmpty();
  }

  private static String base64(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
  }
}
