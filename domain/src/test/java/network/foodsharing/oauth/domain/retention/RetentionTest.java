package network.foodsharing.oauth.domain.retention;

import static network.foodsharing.oauth.domain.Examples.LIFETIMES;
import static network.foodsharing.oauth.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import network.foodsharing.oauth.domain.grant.Lifetimes;
import network.foodsharing.oauth.domain.secondfactor.Totp;
import org.junit.jupiter.api.Test;

class RetentionTest {
  @Test
  void eachThingIsKeptForItsTime() {
    Retention retention = new Retention(NOW, LIFETIMES);

    assertThat(retention.grantsLastUsedBefore()).isEqualTo("2025-12-31T12:00:00Z");
    assertThat(retention.noticesCreatedBefore()).isEqualTo("2026-01-24T12:00:00Z");
    assertThat(retention.platformCookiesSeenBefore()).isEqualTo("2025-11-02T12:00:00Z");
    assertThat(retention.totpStepsBefore()).isEqualTo(Totp.stepAt(NOW) - 10);
  }

  @Test
  void aGrantOutlivesEvenAVeryLongAccessToken() {
    Duration ages = Duration.ofDays(40);
    Retention retention =
        new Retention(NOW, new Lifetimes(ages, ages, ages, ages, Duration.ofSeconds(30)));

    assertThat(retention.grantsLastUsedBefore()).isEqualTo(NOW.minus(ages).minusSeconds(30));
  }
}
