package network.foodsharing.oauth.domain.consent;

import static org.assertj.core.api.Assertions.assertThat;

import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.scope.Scopes;
import org.junit.jupiter.api.Test;

class ConsentTest {
  @Test
  void itCoversItsScopesAndGrowsWithoutChangingItsDate() {
    Consent consent =
        new Consent(
            new MemberId(1), new ClientId("app"), Scopes.parse("openid email"), Examples.NOW);

    assertThat(consent.covers(Scopes.parse("email"))).isTrue();
    assertThat(consent.covers(Scopes.parse("email regions"))).isFalse();
    assertThat(consent.extend(Scopes.parse("regions")))
        .isEqualTo(
            new Consent(
                consent.member(),
                consent.client(),
                Scopes.parse("openid email regions"),
                Examples.NOW));
  }
}
