package network.foodsharing.oauth.domain.admission;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HeadcountTest {
  @Test
  void aWholePopulationIsExact() {
    assertThat(Headcount.of(3, 10, 10)).isEqualTo(Headcount.exactly(3));
    assertThat(Headcount.of(0, 0, 0).isEstimate()).isFalse();
  }

  @Test
  void aSampleHasWilsonsBounds() {
    assertThat(Headcount.of(50, 100, 10_000)).isEqualTo(new Headcount(5000, 4038, 5962));
  }

  @Test
  void aSampleWithNobodyInItIsNoProofOfNone() {
    assertThat(Headcount.of(0, 5000, 600_000)).isEqualTo(new Headcount(0, 0, 461));
  }
}
