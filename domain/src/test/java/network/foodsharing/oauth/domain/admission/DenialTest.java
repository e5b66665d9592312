package network.foodsharing.oauth.domain.admission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DenialTest {
  @Test
  void threeAreAboutRegions() {
    assertThat(Stream.of(Denial.values()).filter(Denial::isAboutRegions))
        .containsExactly(Denial.OUTSIDE_REGIONS, Denial.APPLICANT_ONLY, Denial.NOT_AMBASSADOR);
  }
}
