package network.foodsharing.oauth.domain.legacy;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;
import org.junit.jupiter.api.Test;

class LegacyTokenTest {
  @Test
  void aScopeThatThePhpServerDidNotKnowWasNeverGranted() {
    LegacyToken token =
        new LegacyToken(
            new Secret("id"),
            "wiki",
            new MemberId(1),
            Scopes.parse("openid groups email"),
            Instant.EPOCH);

    assertThat(token.grantedScopes()).isEqualTo(Scopes.parse("openid email"));
  }
}
