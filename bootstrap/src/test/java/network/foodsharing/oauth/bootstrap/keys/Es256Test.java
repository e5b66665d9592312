package network.foodsharing.oauth.bootstrap.keys;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.token.BearerAccessToken;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.validators.AccessTokenValidator;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import com.nimbusds.openid.connect.sdk.validators.LogoutTokenValidator;
import java.util.List;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.AppServer;
import network.foodsharing.oauth.bootstrap.harness.Forgeries;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A client that has chosen ES256. */
class Es256Test extends OnTheDemo {
  private final AdminApi api = new AdminApi(server);

  @BeforeEach
  void chooseEs256() {
    api.patch(app.id(), "'signing_alg': 'ES256'").isOk();
  }

  @Test
  void anIndependentLibraryAcceptsItsTokens() throws Exception {
    Reply tokens = signIn();
    Jwks keys = Jwks.of(server);

    IDTokenClaimsSet claims =
        new IDTokenValidator(
                server.metadata().getIssuer(),
                new ClientID(app.id()),
                JWSAlgorithm.ES256,
                keys.set())
            .validate(Jwks.parse(tokens.json("id_token")), new Nonce("the-nonce"));
    AccessTokenValidator.validate(
        new BearerAccessToken(tokens.json("access_token")),
        JWSAlgorithm.ES256,
        claims.getAccessTokenHash());
    assertThat(keys.verifies(app.refresh(tokens).isOk())).isTrue();
    assertThat(app.userinfo(tokens).isOk().json("sub")).isEqualTo("" + member.id());
    assertThat(app.introspect(tokens.json("access_token")).json("active")).isEqualTo("true");
    assertThat(server.metadata().getIDTokenJWSAlgs())
        .containsExactly(JWSAlgorithm.RS256, JWSAlgorithm.ES256);
    assertThat(keys.set().getKeys().get(0).getAlgorithm()).isEqualTo(JWSAlgorithm.RS256);
    JWK key = keys.set().getKeyByKeyId(Jwks.keyOf(tokens));
    assertThat(key.isPrivate()).isFalse();
    assertThat(key.computeThumbprint()).hasToString(key.getKeyID());
  }

  @Test
  void tokensFromBeforeAChangeOfAlgorithmStayGood() {
    Reply before = signIn();
    api.patch(app.id(), "'signing_alg': 'RS256'").isOk();
    Reply between = app.refresh(before).isOk();
    assertThat(app.idToken(between).getSubject().getValue()).isEqualTo("" + member.id());
    app.userinfo(before).isOk();

    chooseEs256();
    app.userinfo(between).isOk();
    app.revoke(before.json("access_token")).isOk();
    app.userinfo(between).isError(401, "invalid_token");
  }

  @Test
  void itsLogoutTokensAreSignedSoEvenAfterItIsDeleted() throws Exception {
    try (AppServer site = new AppServer().start()) {
      app.listeningAt(site);
      browser.open(server.url("/oauth/logout?id_token_hint=" + signIn().json("id_token")));
      site.await("/logout", 1);
      signIn();
      api.call("DELETE", "/" + app.id(), null).isOk();

      LogoutTokenValidator validator =
          new LogoutTokenValidator(
              server.metadata().getIssuer(),
              new ClientID(app.id()),
              JWSAlgorithm.ES256,
              Jwks.of(server).set());
      for (int number : List.of(1, 2)) {
        assertThat(
                validator
                    .validate(Jwks.parse(site.await("/logout", number).get("logout_token")))
                    .getSubject()
                    .getValue())
            .isEqualTo("" + member.id());
      }
    }
  }

  @Test
  void aTokenWithAnotherSignatureOrAnotherAlgorithmsKeyIsRefused() {
    String real = signIn().json("access_token");
    String signed = real.substring(0, real.lastIndexOf('.') + 1);
    String rsa = Jwks.of(server).ids().get(0);
    String header =
        Base64URL.encode("{\"alg\":\"ES256\",\"typ\":\"at+jwt\",\"kid\":\"" + rsa + "\"}")
            .toString();

    assertThat(
            List.of(
                signed,
                signed + Base64URL.encode(new byte[64]),
                header + real.substring(real.indexOf('.')),
                Forgeries.of(real, Forgeries.Way.CHANGED_CLAIMS, server),
                Forgeries.of(real, Forgeries.Way.ALG_NONE, server),
                Forgeries.of(real, Forgeries.Way.HS256_WITH_THE_PUBLIC_KEY, server)))
        .allSatisfy(
            token ->
                Http.get(server.url("/oauth/userinfo"), "Authorization", "Bearer " + token)
                    .isError(401, "invalid_token"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"HS256", "", " "})
  void anotherAlgorithmOrABlankIsRefusedByName(String name) {
    Reply refused = api.patch(app.id(), "'signing_alg': '" + name + "'");

    assertThat(refused.status()).isEqualTo(400);
    assertThat(refused.body()).contains("signing_alg");
  }
}
