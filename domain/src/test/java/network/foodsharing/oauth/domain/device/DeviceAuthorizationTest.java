package network.foodsharing.oauth.domain.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.grant.AuthorizationCode;
import network.foodsharing.oauth.domain.grant.CodeTerms;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.scope.Scope;
import network.foodsharing.oauth.domain.scope.Scopes;
import org.junit.jupiter.api.Test;

class DeviceAuthorizationTest {
  private static final Instant NOW = Instant.parse("2026-03-29T02:30:00Z");
  private final DeviceAuthorization device =
      DeviceAuthorization.begin(
          Scopes.of(Scope.OPENID),
          new CodeTerms("", Optional.empty(), Optional.empty(), false, Optional.empty()));

  @Test
  void theFirstPollIsInTimeAndTheNextMayBeASecondEarly() {
    DeviceAuthorization polled =
        device.movedTo(new DeviceAuthorization.Pending(Optional.of(NOW))).orElseThrow();

    assertThat(device.isPolledTooSoon(NOW)).isFalse();
    assertThat(polled.isPolledTooSoon(NOW.plusMillis(3999))).isTrue();
    assertThat(polled.isPolledTooSoon(NOW.plusSeconds(4))).isFalse();
  }

  @Test
  void aDecisionStands() {
    MemberId member = new MemberId(1);
    DeviceAuthorization denied =
        device.movedTo(new DeviceAuthorization.Denied(member)).orElseThrow();

    assertThat(denied.isPolledTooSoon(NOW)).isFalse();
    assertThat(denied.movedTo(new DeviceAuthorization.Pending(Optional.of(NOW)))).isEmpty();
    assertThat(
            denied.movedTo(new DeviceAuthorization.Approved(member, AuthorizationCode.random(NOW))))
        .isEmpty();
  }
}
