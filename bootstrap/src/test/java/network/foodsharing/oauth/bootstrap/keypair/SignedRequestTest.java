package network.foodsharing.oauth.bootstrap.keypair;

import static network.foodsharing.oauth.bootstrap.harness.AppKeys.EC;
import static network.foodsharing.oauth.bootstrap.harness.AppKeys.RSA;
import static network.foodsharing.oauth.bootstrap.harness.AppKeys.sign;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import java.net.URI;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.AppKeys;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.ReportedFailures;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignedRequestTest extends OnTheDemo {
  @BeforeEach
  void registerKeys() {
    AppKeys.register(app, RSA, EC).isOk();
  }

  @ParameterizedTest
  @ValueSource(strings = {"RS256", "PS256", "ES256"})
  void aRequestThatNimbusHasSignedCountsAloneAndYieldsTokens(String name) {
    JWSAlgorithm algorithm = JWSAlgorithm.parse(name);
    SignedJWT object =
        sign(
            name.equals("ES256") ? EC : RSA,
            new JWSHeader.Builder(algorithm).type(new JOSEObjectType("oauth-authz-req+jwt")),
            claims().claim("nonce", null));
    URI url =
        new AuthenticationRequest.Builder(object, new ClientID(app.id()))
            .endpointURI(server.metadata().getAuthorizationEndpointURI())
            .build()
            .toURI();

    Reply answer = browser.walk(url + "&state=outer&nonce=outer&prompt=none", member.email());

    assertThat(answer.returned("state")).isEqualTo("inner");
    assertThat(app.idToken(app.exchange(answer.returned("code")).isOk()).getNonce()).isNull();
    assertThat(server.metadata().getRequestObjectJWSAlgs())
        .contains(algorithm, new JWSAlgorithm("none"));
  }

  @Test
  void aPartOfARequestIsJoinedWithTheRest() {
    String part = sign(EC, new JWTClaimsSet.Builder().claim("nonce", "inner")).serialize();

    assertThat(app.idToken(signIn("request", part)).getNonce()).hasToString("inner");
  }

  @Test
  void severalResourcesComeAsAnArray() {
    List<String> uris =
        List.of("https://one.example.org/" + app.id(), "https://two.example.org/" + app.id());
    AdminApi admin = new AdminApi(server);
    uris.forEach(
        uri ->
            admin.patch(TestApp.confidential(server).id(), "'resource_uri': '" + uri + "'").isOk());
    admin.patch(app.id(), "'allowed_resources': ['" + String.join("', '", uris) + "']").isOk();

    String code =
        app.code(
            browser, member, "request", sign(EC, claims().claim("resource", uris)).serialize());

    assertThat(
            TestApp.claimsOf(
                    app.exchange(code, "resource", uris.get(1)).isOk().json("access_token"))
                .getAudience())
        .containsExactly(uris.get(1));
  }

  @Test
  void anImportedClientWithKeysIsHeldToItsSignatureToo() {
    app.set("imported", true);
    new AdminApi(server).patch(app.id(), "'legacy_leniency': true").isOk();

    refused(sign(AppKeys.newKey("ec"), claims()), "signature");
    assertThat(
            browser
                .walk(app.authorizeUrl("request", sign(EC, claims()).serialize()), member.email())
                .returned("state"))
        .isEqualTo("inner");
  }

  @Test
  void anyOtherSignedObjectIsRefusedForItsCause() {
    Instant now = server.clock.instant();
    refused(sign(AppKeys.newKey("ec"), claims()), "signature");
    refused(sign(RSA, new JWSHeader.Builder(JWSAlgorithm.RS384), claims()), "signature");
    refused(sign(EC, claims().claim("client_id", "demo-server")), "client_id");
    refused(sign(EC, claims().issuer("demo-server")), "iss");
    refused(sign(EC, claims().audience("https://other.example.org")), "aud");
    refused(sign(EC, claims().expirationTime(Date.from(now.minusSeconds(1)))), "exp");
    refused(sign(EC, claims().notBeforeTime(Date.from(now.plusSeconds(120)))), "nbf");
    refused(
        sign(EC, claims().claim("request_uri", "https://app.example.org/request")), "request_uri");
    refused(sign(EC, claims().claim("request", "another")), "request_uri");
    refused(sign(EC, AppKeys.assertion(app)), "typ");
  }

  @Test
  void theRefusalGoesToAnAddressFromInsideOnlyIfThatIsRegistered() {
    ECKey stranger = AppKeys.newKey("ec");

    Reply back = authorize("redirect_uri", null, "request", sign(stranger, claims()).serialize());
    Reply page =
        authorize(
            "redirect_uri",
            null,
            "request",
            sign(stranger, claims().claim("redirect_uri", "https://other.example.org/"))
                .serialize());

    assertThat(back.returned("error")).isEqualTo("invalid_request_object");
    assertThat(back.returned("state")).isEqualTo("inner");
    assertThat(page.status()).isEqualTo(400);
  }

  @Test
  void theRefusalCarriesAStateThatOnlyTheObjectHolds() {
    Reply back =
        authorize("state", null, "request", sign(AppKeys.newKey("ec"), claims()).serialize());

    assertThat(back.returned("error")).isEqualTo("invalid_request_object");
    assertThat(back.returned("state")).isEqualTo("inner");
  }

  @Test
  void anUnreadableObjectIsBlamedThoughItHidesTheRedirectUri() {
    String unreadable = sign(EC, claims().claim("exp", "tomorrow")).serialize();

    app.call("/oauth/par", Map.of("request", unreadable)).isError(400, "invalid_request_object");
    assertThat(authorize("redirect_uri", null, "request", unreadable).status()).isEqualTo(400);

    ReportedFailures.await(app, "invalid_request_object");
  }

  @Test
  void aSignedObjectCanBePushedAndIsCheckedThere() {
    app.call("/oauth/par", Map.of("request", sign(AppKeys.newKey("ec"), claims()).serialize()))
        .isError(400, "invalid_request_object");
    app.call(
            "/oauth/par",
            Map.of("request", sign(EC, claims().claim("client_id", "demo-server")).serialize()))
        .isError(400, "invalid_request_object");

    Reply pushed =
        Http.post(
            server.url("/oauth/par"),
            AppKeys.form(
                sign(EC, AppKeys.assertion(app).audience(server.url("/oauth/par"))).serialize(),
                "request",
                sign(EC, claims()).serialize()));

    assertThat(
            browser
                .walk(app.authorizeUrl("request_uri", pushed.json("request_uri")), member.email())
                .returned("state"))
        .isEqualTo("inner");
  }

  private JWTClaimsSet.Builder claims() {
    JWTClaimsSet.Builder claims =
        new JWTClaimsSet.Builder().issuer(app.id()).audience(server.url(""));
    app.request("state", "inner").forEach(claims::claim);
    return claims;
  }

  private void refused(SignedJWT object, String cause) {
    Reply answer = authorize("request", object.serialize());

    assertThat(answer.returned("error")).isEqualTo("invalid_request_object");
    assertThat(answer.returned("error_description")).endsWith(cause);
    assertThat(answer.returned("state")).isEqualTo("the-state");
  }
}
