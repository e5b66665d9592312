package network.foodsharing.oauth.bootstrap.ending;

import java.time.Duration;
import java.time.Instant;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import org.junit.jupiter.api.Test;

/** A token whose signature has been checked before is still judged anew in all else. */
class RememberedSignatureTest extends OnTheDemo {
  @Test
  void itStillExpires() {
    Reply tokens = signIn();
    Instant expiry = TestApp.claimsOf(tokens.json("access_token")).getExpirationTime().toInstant();
    app.userinfo(tokens).isOk();
    pass(Duration.between(server.clock.instant(), expiry).minusMinutes(1));
    app.userinfo(tokens).isOk();
    pass(Duration.ofMinutes(1));
    app.userinfo(tokens).isError(401, "invalid_token");
  }

  @Test
  void itStillEndsWithItsGrant() {
    Reply tokens = signIn();
    app.userinfo(tokens).isOk();
    app.revoke(tokens.json("refresh_token")).isOk();
    app.userinfo(tokens).isError(401, "invalid_token");
  }

  @Test
  void itsSignatureVouchesForNoOtherClaims() {
    Reply tokens = signIn();
    app.userinfo(tokens).isOk();
    String good = tokens.json("access_token");
    String other = app.signIn(new Agent(), TestMember.create(server, 741)).json("access_token");
    String mixed =
        other.substring(0, other.lastIndexOf('.')) + good.substring(good.lastIndexOf('.'));
    Http.get(server.url("/oauth/userinfo"), "Authorization", "Bearer " + mixed)
        .isError(401, "invalid_token");
  }
}
