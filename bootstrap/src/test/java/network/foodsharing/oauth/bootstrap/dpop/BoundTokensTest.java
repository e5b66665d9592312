package network.foodsharing.oauth.bootstrap.dpop;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.dpop.JWKThumbprintConfirmation;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.token.DPoPAccessToken;
import com.nimbusds.oauth2.sdk.token.DPoPTokenError;
import com.nimbusds.openid.connect.sdk.UserInfoResponse;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.ProofKey;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.ReportedFailures;
import network.foodsharing.oauth.bootstrap.harness.TestApi;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a proof binds, and where the binding holds. */
class BoundTokensTest extends OnDpop {
  private final AdminApi admin = new AdminApi(server);

  @ParameterizedTest
  @ValueSource(strings = {"ES256", "PS256", "RS256"})
  void anIndependentLibraryGetsABoundTokenAndUsesIt(String name) throws Exception {
    JWSAlgorithm algorithm = JWSAlgorithm.parse(name);
    assertThat(server.metadata().getDPoPJWSAlgs()).contains(algorithm);
    ProofKey own =
        name.equals("ES256")
            ? key
            : new ProofKey(server, new RSAKeyGenerator(2048).generate(), algorithm);
    AuthorizationCodeGrant grant =
        new AuthorizationCodeGrant(
            new AuthorizationCode(phone.code(browser, member, "dpop_jkt", own.thumbprint())),
            URI.create(phone.redirectUri()),
            TestApp.VERIFIER);
    HTTPRequest exchange =
        new TokenRequest.Builder(
                server.metadata().getTokenEndpointURI(), new ClientID(phone.id()), grant)
            .build()
            .toHTTPRequest();
    exchange.setDPoP(own.proof("POST", "/oauth/token", null));
    DPoPAccessToken token =
        TokenResponse.parse(exchange.send()).toSuccessResponse().getTokens().getDPoPAccessToken();
    assertThat(JWKThumbprintConfirmation.parse(TestApp.claimsOf(token.getValue())).getValue())
        .hasToString(own.thumbprint());

    for (HTTPRequest.Method method : List.of(HTTPRequest.Method.GET, HTTPRequest.Method.POST)) {
      HTTPRequest call = new HTTPRequest(method, server.metadata().getUserInfoEndpointURI());
      call.setAuthorization(token.toAuthorizationHeader());
      call.setDPoP(own.proof(method.name(), "/oauth/userinfo", token.getValue()));
      assertThat(UserInfoResponse.parse(call.send()).toSuccessResponse().getUserInfo().getSubject())
          .hasToString("" + member.id());
    }
  }

  @Test
  void aBoundTokenIsNoBearerTokenAndAnUnboundOneNoDpopToken() throws Exception {
    Reply bound = boundSignIn(app);
    Reply asBearer = app.userinfo(bound).isError(401, "invalid_token");
    assertThat(
            DPoPTokenError.parse(asBearer.response().headers().allValues("WWW-Authenticate").get(1))
                .getJWSAlgorithms())
        .contains(JWSAlgorithm.ES256);
    Http.post(
            server.url("/oauth/userinfo"),
            Map.of("access_token", bound.json("access_token")),
            "DPoP",
            key.proof("POST", "/oauth/userinfo", bound.json("access_token")).serialize())
        .isError(401, "invalid_token");
    Http.post(server.url("/oauth/userinfo"), Map.of("access_token", "x"), "Authorization", "DPoP x")
        .isError(400, "invalid_request");
    provenUserinfo(signIn()).isError(401, "invalid_token");
    provenUserinfo(bound).isOk();
  }

  @Test
  void aPublicClientsRefreshTokenIsBoundAndAWrongProofHarmsNothing() {
    Reply first = boundSignIn(phone);
    String used = key.forTokens();
    Reply second = refresh(phone, first, used).isOk();
    pass(Duration.ofSeconds(31));

    for (Reply tokens : List.of(first, second)) {
      refresh(phone, tokens).isError(400, "invalid_grant");
      refresh(phone, tokens, otherKey.forTokens()).isError(400, "invalid_grant");
      refresh(phone, tokens, used).isError(400, "invalid_dpop_proof");
    }
    assertThat(refresh(phone, second, key.forTokens()).isOk().json("token_type")).isEqualTo("DPoP");

    refresh(phone, first, key.forTokens()).isError(400, "invalid_grant");
    provenUserinfo(second).isError(401, "invalid_token");
  }

  @Test
  void aThiefWhoBindsAStolenRefreshTokenIsStillFoundOut() {
    Reply stolen = phone.signIn(browser, member);
    Reply thiefs = refresh(phone, stolen, key.forTokens()).isOk();
    refresh(phone, thiefs).isError(400, "invalid_grant");
    pass(Duration.ofSeconds(31));

    phone.refresh(stolen).isError(400, "invalid_grant");
    refresh(phone, thiefs, key.forTokens()).isError(400, "invalid_grant");
  }

  @Test
  void aConfidentialClientMayChangeItsKeyOrDoWithout() {
    Reply rekeyed = refresh(app, boundSignIn(app), otherKey.forTokens()).isOk();
    assertThat(app.introspect(rekeyed.json("access_token")).json().at("/cnf/jkt").asText())
        .isEqualTo(otherKey.thumbprint());
    assertThat(app.introspect(rekeyed.json("access_token")).json("token_type")).isEqualTo("DPoP");
    assertThat(app.refresh(rekeyed).isOk().json("token_type")).isEqualTo("Bearer");
  }

  @Test
  void dpopJktBindsACodeThroughLoginAndConsent() {
    String code = app.code(browser, member, "dpop_jkt", key.thumbprint());
    exchange(app, code).isError(400, "invalid_grant");
    exchange(app, code, otherKey.forTokens()).isError(400, "invalid_grant");
    Reply tokens = exchange(app, code, key.forTokens()).isOk();
    exchange(app, code).isError(400, "invalid_grant");
    provenUserinfo(tokens).isOk();

    assertThat(authorize("dpop_jkt", "too-short").returned("error")).isEqualTo("invalid_request");
    assertThat(
            browser
                .open(
                    app.authorizeUrl("dpop_jkt", key.thumbprint())
                        + "&dpop_jkt="
                        + otherKey.thumbprint())
                .returned("error"))
        .isEqualTo("invalid_request");
  }

  @Test
  void dpopJktInAPushedRequestCannotBeChangedInTheBrowser() {
    String pushed =
        phone.call("/oauth/par", phone.request("dpop_jkt", key.thumbprint())).json("request_uri");
    String code =
        phone.code(browser, member, "request_uri", pushed, "dpop_jkt", otherKey.thumbprint());

    exchange(phone, code).isError(400, "invalid_grant");
    exchange(phone, code, otherKey.forTokens()).isError(400, "invalid_grant");
    exchange(phone, code, key.forTokens()).isOk();
  }

  @Test
  void anApiLearnsTheKeyOfAMembersAndOfAMachinesToken() {
    TestApi api = TestApi.on(server);
    TestApi.allow(app, api);
    Map<String, String> refresh =
        Map.of(
            "grant_type",
            "refresh_token",
            "refresh_token",
            signIn("resource", api.uri()).json("refresh_token"),
            "resource",
            api.uri());

    for (Map<String, String> form : List.of(refresh, Map.of("grant_type", "client_credentials"))) {
      String proof = key.forTokens();
      Reply tokens = ProofKey.ask(app, form, proof).isOk();
      assertThat(tokens.json("token_type")).isEqualTo("DPoP");
      assertThat(
              api.introspect(tokens.json("access_token")).getJWKThumbprintConfirmation().getValue())
          .hasToString(key.thumbprint());
      provenUserinfo(tokens).isError(401, "invalid_token");
      ProofKey.ask(app, form, proof).isError(400, "invalid_dpop_proof");
    }
  }

  @Test
  void requireDpopRefusesEveryRequestWithoutAProof() {
    Reply earlier = signIn();
    admin.patch(app.id(), "'require_dpop': true").isOk();
    String code = app.code(browser, member);

    app.exchange(code).isError(400, "invalid_dpop_proof");
    app.refresh(earlier).isError(400, "invalid_dpop_proof");
    ProofKey.ask(app, Map.of("grant_type", "client_credentials"))
        .isError(400, "invalid_dpop_proof");
    app.userinfo(earlier).isError(401, "invalid_token");
    exchange(app, code, key.forTokens()).isOk();
    provenUserinfo(refresh(app, earlier, key.forTokens())).isOk();
    ReportedFailures.await(app, "invalid_dpop_proof DPoP");
  }

  @Test
  void requireDpopShutsEarlierBearerTokensOutOfApisToo() {
    TestApi api = TestApi.on(server);
    TestApi.allow(app, api);
    Map<String, String> machine = Map.of("grant_type", "client_credentials");
    Reply ordinary = signIn("resource", api.uri());
    Reply forApi = app.refresh(ordinary, "resource", api.uri()).isOk();
    Reply unbound = ProofKey.ask(app, machine).isOk();
    Reply bound = ProofKey.ask(app, machine, key.forTokens()).isOk();

    admin.patch(app.id(), "'require_dpop': true").isOk();

    assertThat(app.introspect(ordinary.json("access_token")).json("active")).isEqualTo("false");
    assertThat(api.accepts(forApi)).isFalse();
    assertThat(api.accepts(unbound)).isFalse();
    assertThat(api.accepts(bound)).isTrue();
    refresh(app, forApi, key.forTokens()).isOk();
  }

  @Test
  void aProofMakesUpForNoLostAccess() {
    Reply revoked = boundSignIn(phone);
    Reply lost = boundSignIn(phone);
    phone.revoke(revoked.json("access_token")).isOk();
    provenUserinfo(revoked).isError(401, "invalid_token");

    member.set("password", TestMember.NEW_HASH);
    refresh(phone, lost, key.forTokens()).isError(400, "invalid_grant");
    provenUserinfo(lost).isError(401, "invalid_token");
  }

  @Test
  void aBrowserAppMaySendProofsAndReadTheChallenge() {
    String origin = "https://app.example.org";
    for (String route : List.of("/oauth/token", "/oauth/userinfo")) {
      Reply preflight =
          Http.send(
              "OPTIONS",
              server.url(route),
              null,
              "Origin",
              origin,
              "Access-Control-Request-Method",
              "POST",
              "Access-Control-Request-Headers",
              "dpop");
      assertThat(preflight.header("Access-Control-Allow-Headers")).containsIgnoringCase("dpop");
      assertThat(preflight.header("Access-Control-Allow-Origin")).isEqualTo(origin);
    }
    Reply refused =
        Http.get(server.url("/oauth/userinfo"), "Origin", origin, "Authorization", "DPoP x");
    assertThat(refused.header("WWW-Authenticate")).startsWith("DPoP ");
    assertThat(refused.header("Access-Control-Expose-Headers")).contains("WWW-Authenticate");
  }
}
