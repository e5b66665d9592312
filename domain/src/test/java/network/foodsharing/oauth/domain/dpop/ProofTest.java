package network.foodsharing.oauth.domain.dpop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofTest {
  private static final Instant NOW = Instant.parse("2026-01-01T12:00:00Z");
  private static final String ENDPOINT = "https://id.example.org/sso/oauth/token";

  @ParameterizedTest
  @CsvSource({
    "HTTPS://ID.example.org:443/sso/oauth/token, true",
    "https://id.example.org/sso/x/../oauth/%74oken?a=b#c, true",
    "http://id.example.org/sso/oauth/token, false",
    "https://id.example.org:80/sso/oauth/token, false",
    "https://id.example.org/oauth/token, false",
    "https://id.example.org/sso/oauth/Token, false",
    "https://me@id.example.org/sso/oauth/token, false",
    "/sso/oauth/token, false",
    "urn:x, false",
    "%, false"
  })
  void itsUrlIsComparedAfterNormalization(String url, boolean same) {
    assertThat(proof(url).flawAt("POST", ENDPOINT, NOW))
        .isEqualTo(same ? Optional.empty() : Optional.of(ProofFlaw.OTHER_URL));
  }

  @ParameterizedTest
  @CsvSource({"-61, false", "-60, true", "60, true", "61, false"})
  void itWorksWithinAMinuteEitherWay(int seconds, boolean works) {
    assertThat(proof(ENDPOINT).flawAt("POST", ENDPOINT, NOW.plusSeconds(seconds)))
        .isEqualTo(works ? Optional.empty() : Optional.of(ProofFlaw.OUT_OF_TIME));
  }

  private static Proof proof(String url) {
    return new Proof(
        new KeyThumbprint("key"),
        "id",
        "POST",
        url,
        NOW,
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }
}
