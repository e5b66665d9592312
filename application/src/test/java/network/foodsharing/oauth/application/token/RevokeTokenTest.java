package network.foodsharing.oauth.application.token;

import static org.assertj.core.api.Assertions.assertThat;

import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.grant.Ending;
import network.foodsharing.oauth.domain.grant.RefreshToken;
import network.foodsharing.oauth.domain.secret.Secret;
import org.junit.jupiter.api.Test;

class RevokeTokenTest extends OnTokens {
  private final TokenResult.Issued issued = signIn(app);

  @Test
  void aRefreshTokenEndsItsGrant() {
    revoke.handle(app, refreshTokenOf(issued));

    assertThat(onlyGrant().ending()).contains(Ending.REVOKED);
  }

  @Test
  void soDoesAnAccessTokenThatHasExpired() {
    clock.advance(HOUR);
    revoke.handle(app, issued.accessToken());

    assertThat(onlyGrant().ending()).contains(Ending.REVOKED);
  }

  @Test
  void anotherClientOrTheKeyAloneEndsNothing() {
    Client other = register("other");
    revoke.handle(other, issued.accessToken());
    revoke.handle(other, refreshTokenOf(issued));
    revoke.handle(
        app, new Secret(refreshTokens.seal(new RefreshToken(onlyGrant().id(), 1, SECRET))));

    assertThat(onlyGrant().ending()).isEmpty();
  }
}
