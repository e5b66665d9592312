package network.foodsharing.oauth.domain.secondfactor;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import network.foodsharing.oauth.domain.secret.Secret;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TotpTest {
  private final Totp totp = new Totp("12345678901234567890".getBytes(US_ASCII));

  /** The SHA-1 rows of RFC 6238, appendix B, cut to six digits. */
  @ParameterizedTest
  @CsvSource({"59, 287082", "1111111109, 081804", "1234567890, 005924", "20000000000, 353130"})
  void aCodeWorksInItsStepAndOneEitherWay(long second, String code) {
    assertThat(
            LongStream.rangeClosed(-1, 2)
                .filter(
                    step ->
                        totp.stepOf(new Secret(code), Instant.ofEpochSecond(second + 30 * step))
                            .equals(OptionalLong.of(second / 30))))
        .containsExactly(-1L, 0L, 1L);
  }
}
