package network.foodsharing.oauth.bootstrap.machine;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.AccessTokenResponse;
import com.nimbusds.oauth2.sdk.ClientCredentialsGrant;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.id.ClientID;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.ProofKey;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApi;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import network.foodsharing.oauth.domain.secret.RandomHex;
import network.foodsharing.oauth.domain.singleuse.SingleUseKind;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A client calls an API in its own name. */
class MachinesTest extends OnTheDemo {
  private final AdminApi admin = new AdminApi(server);
  private final TestApi api = TestApi.on(server);

  @BeforeEach
  void allowTheApi() {
    TestApi.allow(app, api);
  }

  @Test
  void anIndependentLibraryGetsATokenForItsOnlyApiAndNothingIsStored() throws Exception {
    api.change("'minimum_role': 'orga'");
    TokenRequest request =
        new TokenRequest.Builder(
                server.metadata().getTokenEndpointURI(),
                new ClientSecretBasic(new ClientID(app.id()), new Secret(app.secret())),
                new ClientCredentialsGrant())
            .build();
    AccessTokenResponse response =
        TokenResponse.parse(request.toHTTPRequest().send()).toSuccessResponse();
    String token = response.getTokens().getAccessToken().getValue();

    assertThat(response.toJSONObject()).doesNotContainKeys("refresh_token", "id_token");
    assertThat(TestApp.claimsOf(token).getSubject()).isEqualTo("client:" + app.id());
    assertThat(TestApp.claimsOf(token).getAudience()).containsExactly(api.uri());
    assertThat(api.introspect(token).toJSONObject())
        .containsEntry("active", true)
        .containsEntry("sub", "client:" + app.id())
        .containsEntry("client_id", app.id())
        .containsEntry("aud", api.uri());
    assertThat(
            server.query(
                "SELECT client_id FROM oidc_grant WHERE client_id = ? UNION SELECT client_id FROM oidc_revoked_token WHERE client_id = ?",
                app.id(),
                app.id()))
        .isEmpty();
  }

  @Test
  void itsTokenOpensNoUserinfoAndNoOtherApi() {
    TestApi other = TestApi.on(server);
    TestApi.allow(app, api, other);
    Reply token = ask(app, "resource", api.uri(), "scope", "openid unknown").isOk();

    assertThat(token.json("scope")).isEqualTo("openid");
    assertThat(token.json("id_token")).isNull();
    app.userinfo(token).isError(401, "invalid_token");
    assertThat(other.accepts(token)).isFalse();
    assertThat(app.introspect(token.json("access_token")).json("active")).isEqualTo("true");
  }

  @Test
  void itNeedsOneActiveApiFromItsList() {
    TestApi other = TestApi.on(server);
    ask(app, "resource", other.uri()).isError(400, "invalid_target");
    TestApi.allow(app, api, other);
    ask(app).isError(400, "invalid_target");
    other.change("'active': false");
    ask(app, "resource", other.uri()).isError(400, "invalid_target");
    TestApi.allow(app);
    ask(app).isError(400, "invalid_target");
    ask(app, "resource", api.uri()).isError(400, "invalid_target");
  }

  @Test
  void itIsForActiveConfidentialClientsWithTheTypeAndWithinTheirScopes() {
    TestApp phone = TestApp.withoutSecret(server, TestApp.CALLBACK);
    TestApi.allow(phone, api);
    ask(phone).isError(400, "unauthorized_client");
    ask(api.client()).isError(400, "unauthorized_client");
    ask(app, "client_secret", "wrong").isError(401, "invalid_client");
    change("'scopes': ['openid']");
    ask(app, "scope", "email").isError(400, "invalid_scope");
    change("'active': false");
    ask(app).isError(400, "invalid_grant");
  }

  @Test
  void revokingEndsOneTokenHoweverItsSignatureIsSpelledAndOnlyItsClientCan() {
    change("'signing_alg': 'ES256'");
    String token = ask(app).isOk().json("access_token");
    String respelled = respell(token);
    Reply sibling = ask(app).isOk();
    api.client().revoke(token).isOk();
    assertThat(api.introspect(respelled).isActive()).isTrue();

    Unchecked.race(4, () -> app.revoke(token)).forEach(Reply::isOk);
    assertThat(api.introspect(token).isActive()).isFalse();
    assertThat(api.introspect(respelled).isActive()).isFalse();
    assertThat(api.accepts(sibling)).isTrue();
  }

  @Test
  void aDeactivationEndsItsTokensForGood() {
    Reply before = ask(app).isOk();
    change("'active': false");
    assertThat(api.accepts(before)).isFalse();
    change("'active': true");
    assertThat(api.accepts(before)).isFalse();
    assertThat(api.accepts(ask(app))).isTrue();
  }

  @Test
  void aNamesakeWithTheSameSecretInheritsNoToken() {
    Reply before = ask(app).isOk();
    admin.call("DELETE", "/" + app.id(), null).isOk();
    assertThat(api.accepts(before)).isFalse();
    TestApi.allow(app.register(), api);
    assertThat(api.accepts(before)).isFalse();
  }

  @Test
  void aTokenLastsNoLongerThanTheSecretThatObtainedIt() {
    TestApp second = withSecret(change("'regenerate_secret': true, 'keep_old_secret_hours': 1"));
    pass(Duration.ofMinutes(30));
    Reply byFirst = ask(app).isOk();
    Reply bySecond = ask(second).isOk();
    assertThat(api.accepts(byFirst)).isTrue();

    pass(Duration.ofMinutes(31));
    assertThat(api.accepts(byFirst)).isFalse();
    assertThat(api.accepts(bySecond)).isTrue();
    change("'regenerate_secret': true");
    assertThat(api.accepts(bySecond)).isFalse();
  }

  @Test
  void aTokenEndsWithItsLifetimeOrItsPlaceOnTheList() {
    Reply usual = ask(app).isOk();
    change("'access_token_seconds': 30");
    Reply brief = ask(app).isOk();
    pass(Duration.ofSeconds(31));

    assertThat(api.accepts(brief)).isFalse();
    assertThat(api.accepts(usual)).isTrue();
    TestApi.allow(app);
    assertThat(api.accepts(usual)).isFalse();
  }

  @Test
  void theDemosMachineCallsTheDemosApi() {
    String url = server.url("/oauth/demo/api");
    String token =
        ask(new TestApp(server, "demo-bot", "demo-secret", "")).isOk().json("access_token");

    assertThat(
            Http.get(url, "Authorization", "Bearer " + token)
                .isOk()
                .json()
                .at("/caller/sub")
                .asText())
        .isEqualTo("client:demo-bot");
    Http.get(url, "Authorization", "Bearer " + ask(app).json("access_token"))
        .isError(401, "invalid_token");
    Http.get(url).isError(401, "invalid_token");
  }

  @Test
  void itsTokenHasItsScopesInBothFormsAsAMembersHas() {
    assertThat(TestApp.claimsOf(ask(app, "scope", "openid email").json("access_token")).getClaims())
        .containsEntry("scope", "openid email")
        .containsEntry("scopes", List.of("openid", "email"));
    assertThat(TestApp.claimsOf(ask(app).json("access_token")).getClaims())
        .containsEntry("scope", "")
        .containsEntry("scopes", List.of());
  }

  /** An API that checks only signatures would take that token for an hour. */
  @ParameterizedTest
  @CsvSource({
    "switched_at = created_at + 1, 400, invalid_grant",
    "secret = REVERSE(secret), 401, invalid_client"
  })
  void aRequestThatAnEndingOvertakesYieldsNoToken(String ending, int status, String error)
      throws Exception {
    ProofKey key = ProofKey.on(server);
    SignedJWT proof = key.proof("POST", "/oauth/token", null);
    String trigger = "overtake_" + RandomHex.ofBytes(4);
    server.sql(
        "CREATE TRIGGER %s AFTER INSERT ON oidc_single_use FOR EACH ROW IF NEW.digest = UNHEX('%s') THEN UPDATE oidc_client SET %s WHERE id = '%s'; END IF"
            .formatted(
                trigger,
                SingleUseKind.DPOP_PROOF
                    .keyOf(key.thumbprint(), proof.getJWTClaimsSet().getJWTID())
                    .hex(),
                ending,
                app.id()));
    try {
      ProofKey.ask(app, Map.of("grant_type", "client_credentials"), proof.serialize())
          .isError(status, error);
    } finally {
      server.sql("DROP TRIGGER " + trigger);
    }
  }

  private static Reply ask(TestApp client, String... more) {
    return client.call("/oauth/token", Http.with(Map.of("grant_type", "client_credentials"), more));
  }

  private Reply change(String members) {
    return admin.patch(app.id(), members).isOk();
  }

  private TestApp withSecret(Reply regenerated) {
    return new TestApp(server, app.id(), regenerated.json("secret"), app.redirectUri());
  }

  /** If (r, s) is an ECDSA signature, so is (r, n - s). */
  private static String respell(String token) {
    int dot = token.lastIndexOf('.') + 1;
    String hex = HexFormat.of().formatHex(new Base64URL(token.substring(dot)).decode());
    BigInteger mirrored =
        Curve.P_256.toECParameterSpec().getOrder().subtract(new BigInteger(hex.substring(64), 16));
    return token.substring(0, dot)
        + Base64URL.encode(
            HexFormat.of().parseHex(hex.substring(0, 64) + "%064x".formatted(mirrored)));
  }
}
