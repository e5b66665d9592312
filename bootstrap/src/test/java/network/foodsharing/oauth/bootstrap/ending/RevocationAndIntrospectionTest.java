package network.foodsharing.oauth.bootstrap.ending;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.oauth2.sdk.TokenIntrospectionRequest;
import com.nimbusds.oauth2.sdk.TokenIntrospectionResponse;
import com.nimbusds.oauth2.sdk.TokenRevocationRequest;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.token.BearerAccessToken;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RevocationAndIntrospectionTest extends OnTheDemo {
  private static final String INACTIVE = "{\"active\":false}";

  @ParameterizedTest
  @ValueSource(strings = {"access_token", "refresh_token"})
  void eitherTokenIsActiveUntilRevokingItEndsItsGrant(String kind) throws Exception {
    Reply tokens = signIn();
    Reply other = signIn();
    ClientSecretBasic basic =
        new ClientSecretBasic(
            new ClientID(app.id()), new com.nimbusds.oauth2.sdk.auth.Secret(app.secret()));
    // This sends the hint access_token for both, and a wrong hint must not matter.
    BearerAccessToken token = new BearerAccessToken(tokens.json(kind));

    var active =
        TokenIntrospectionResponse.parse(
                new TokenIntrospectionRequest(
                        server.metadata().getIntrospectionEndpointURI(), basic, token)
                    .toHTTPRequest()
                    .send())
            .toSuccessResponse();
    assertThat(
            List.of(
                active.isActive(), active.getSubject(), active.getClientID(), active.getScope()))
        .map(Object::toString)
        .containsExactly("true", "" + member.id(), app.id(), "openid profile email");
    assertThat(active.getExpirationTime()).isInTheFuture();

    assertThat(
            new TokenRevocationRequest(server.metadata().getRevocationEndpointURI(), basic, token)
                .toHTTPRequest()
                .send()
                .getStatusCode())
        .isEqualTo(200);
    app.userinfo(tokens).isError(401, "invalid_token");
    app.refresh(tokens).isError(400, "invalid_grant");
    assertThat(app.introspect(tokens.json(kind)).body()).isEqualTo(INACTIVE);
    app.userinfo(other).isOk();
  }

  @Test
  void anUnknownOrForeignTokenGets200AndIsLeftAlone() {
    Reply tokens = signIn();
    TestApp other = TestApp.confidential(server);
    for (String token :
        List.of("nonsense", tokens.json("access_token"), tokens.json("refresh_token"))) {
      other.revoke(token).isOk();
      assertThat(other.introspect(token).body()).isEqualTo(INACTIVE);
    }
    app.userinfo(tokens).isOk();
    app.revoke("").isError(400, "invalid_request");
    app.call("/oauth/revoke", Map.of("token", "x", "client_secret", "wrong"))
        .isError(401, "invalid_client");
  }

  @Test
  void aPublicClientMayRevokeEvenWithAnExpiredTokenButNotIntrospect() {
    TestApp mobile = TestApp.withoutSecret(server, TestApp.CALLBACK);
    Reply tokens = mobile.signIn(browser, member);
    mobile.introspect(tokens.json("access_token")).isError(401, "invalid_client");
    pass(Duration.ofHours(2));
    mobile.revoke(tokens.json("access_token")).isOk();
    mobile.refresh(tokens).isError(400, "invalid_grant");
  }

  @Test
  void askingAboutAReplacedRefreshTokenIsNoReplay() {
    Reply first = signIn();
    Reply second = app.refresh(first);
    pass(Duration.ofHours(1));
    assertThat(app.introspect(first.json("refresh_token")).body()).isEqualTo(INACTIVE);
    assertThat(app.introspect(first.json("access_token")).body()).isEqualTo(INACTIVE);
    app.refresh(second).isOk();
  }
}
