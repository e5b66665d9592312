package network.foodsharing.oauth.bootstrap.device;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.oauth2.sdk.AuthorizationGrant;
import com.nimbusds.oauth2.sdk.GrantType;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.device.DeviceAuthorizationGrantError;
import com.nimbusds.oauth2.sdk.device.DeviceAuthorizationRequest;
import com.nimbusds.oauth2.sdk.device.DeviceAuthorizationResponse;
import com.nimbusds.oauth2.sdk.device.DeviceAuthorizationSuccessResponse;
import com.nimbusds.oauth2.sdk.device.DeviceCodeGrant;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoResponse;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.RefusedWrites;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.ReportedFailures;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestDevice;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import network.foodsharing.oauth.domain.singleuse.WaitingLimit;
import org.junit.jupiter.api.Test;

class DeviceEndpointsTest extends OnDevices {
  @Test
  void nimbusSignsTheDemosDeviceInAndRefreshes() throws Exception {
    ClientID id = new ClientID("demo-device");
    DeviceAuthorizationSuccessResponse codes =
        DeviceAuthorizationResponse.parse(
                new DeviceAuthorizationRequest(
                        server.metadata().getDeviceAuthorizationEndpointURI(),
                        id,
                        new Scope("openid", "email"))
                    .toHTTPRequest()
                    .send())
            .toSuccessResponse();
    Function<AuthorizationGrant, TokenResponse> ask =
        grant ->
            Unchecked.get(
                () ->
                    OIDCTokenResponseParser.parse(
                        new TokenRequest(server.metadata().getTokenEndpointURI(), id, grant, null)
                            .toHTTPRequest()
                            .send()));
    DeviceCodeGrant poll = new DeviceCodeGrant(codes.getDeviceCode());

    assertThat(server.metadata().getGrantTypes()).contains(GrantType.DEVICE_CODE);
    assertThat(codes.getUserCode().getValue()).matches("[B-Z&&[^EIOUY]]{4}-[B-Z&&[^EIOUY]]{4}");
    assertThat(codes.getVerificationURI()).hasToString(server.url("/oauth/device"));
    assertThat(List.of(codes.getLifetime(), codes.getInterval())).containsExactly(600L, 5L);
    assertThat(ask.apply(poll).toErrorResponse().getErrorObject())
        .isEqualTo(DeviceAuthorizationGrantError.AUTHORIZATION_PENDING);

    new TestDevice(app, codes).approve(browser, member);
    OIDCTokens tokens = ((OIDCTokenResponse) ask.apply(poll)).getOIDCTokens();

    assertThat(tokens.getIDToken().getJWTClaimsSet().getAudience()).containsExactly("demo-device");
    assertThat(
            UserInfoResponse.parse(
                    new UserInfoRequest(
                            server.metadata().getUserInfoEndpointURI(),
                            tokens.getBearerAccessToken())
                        .toHTTPRequest()
                        .send())
                .toSuccessResponse()
                .getUserInfo()
                .getEmailAddress())
        .isEqualTo(member.email());
    assertThat(ask.apply(poll).toErrorResponse().getErrorObject().getCode())
        .isEqualTo("invalid_grant");
    assertThat(ask.apply(new RefreshTokenGrant(tokens.getRefreshToken())).indicatesSuccess())
        .isTrue();
  }

  @Test
  void aConfidentialClientAuthenticatesAtBothEndpoints() throws Exception {
    TestDevice device =
        new TestDevice(
                app,
                DeviceAuthorizationResponse.parse(
                        new DeviceAuthorizationRequest.Builder(
                                new ClientSecretBasic(
                                    new ClientID(app.id()), new Secret(app.secret())))
                            .endpointURI(server.metadata().getDeviceAuthorizationEndpointURI())
                            .scope(new Scope("openid", "unknown"))
                            .customParameter("nonce", "n")
                            .customParameter("unknown", "x")
                            .build()
                            .toHTTPRequest()
                            .send())
                    .toSuccessResponse())
            .approve(browser, member);

    TestDevice.ask(app, "client_secret", "wrong").isError(401, "invalid_client");
    Http.post(server.url(TestDevice.ROUTE), Map.of("client_id", app.id(), "scope", "openid"))
        .isError(401, "invalid_client");
    TestDevice.ask(app, "client_id", "nobody").isError(401, "invalid_client");
    device.poll("client_secret", "wrong").isError(401, "invalid_client");

    Reply tokens = device.poll().isOk();
    assertThat(tokens.json("scope")).isEqualTo("openid");
    assertThat(app.idToken(tokens).getNonce()).hasToString("n");
    assertThat(List.of(tokens, TestDevice.ask(app)))
        .allMatch(reply -> reply.header("Cache-Control").contains("no-store"));
  }

  @Test
  void aBadRequestIsRefusedForItsCauseAndShownToTheAdmin() {
    String url = server.url(TestDevice.ROUTE);
    admin.patch(app.id(), "'scopes': ['openid', 'profile']").isOk();

    TestDevice.ask(app, "scope", null).isError(400, "invalid_scope");
    assertThat(TestDevice.ask(app, "scope", "openid email").isError(400, "invalid_scope").body())
        .contains("email");
    TestDevice.ask(app, "nonce", "n".repeat(513)).isError(400, "invalid_request");
    Http.send(
            "POST",
            url,
            "scope=openid&scope=openid&"
                + Http.encode(Map.of("client_id", app.id(), "client_secret", app.secret())),
            "Content-Type",
            Http.FORM)
        .isError(400, "invalid_request");
    Http.send("POST", url, "{}", "Content-Type", "application/json")
        .isError(400, "invalid_request");
    Http.get(url).isError(405, "invalid_request");
    TestDevice device = TestDevice.of(app, "scope", "openid groups", "nonce", "");
    device.poll("device_code", null).isError(400, "invalid_request");

    admin.patch(app.id(), "'grant_types': ['authorization_code']").isOk();
    TestDevice.ask(app).isError(400, "unauthorized_client");
    device.poll().isError(400, "unauthorized_client");
    assertThat(device.enter(browser, member).isConsent()).isFalse();
    ReportedFailures.await(
        app,
        "invalid_scope",
        "invalid_scope email",
        "invalid_request nonce",
        "invalid_request scope",
        "unauthorized_client " + TestDevice.GRANT_TYPE);

    admin.patch(TestDevice.allow(app).id(), "'active': false").isOk();
    TestDevice.ask(app).isError(400, "unauthorized_client");
  }

  @Test
  void aDeviceThatPollsTooSoonIsSlowedDownOnlyWhileItIsPending() {
    TestDevice device = TestDevice.of(app);
    device.poll().isError(400, "authorization_pending");
    pass(Duration.ofMinutes(1));
    device.poll().isError(400, "authorization_pending");

    // Whatever time the requests take, the next poll is too soon.
    server.clock.reset();
    device.poll().isError(400, "slow_down");
    ReportedFailures.await(app, "slow_down");
    device.approve(browser, member).poll().isOk();
  }

  @Test
  void aDenialIsFinal() {
    TestDevice device = TestDevice.of(app);
    Reply page = device.enter(browser, member);

    assertThat(deny(page).url()).endsWith("/denied");

    assertThat(browser.approve(page).url()).endsWith("/denied");
    device.poll().isError(400, "access_denied");
    device.poll().isError(400, "access_denied");
    assertThat(openGrants()).isEmpty();
  }

  @Test
  void bothCodesLastTenMinutesApprovedOrNot() {
    TestDevice waiting = TestDevice.of(app);
    TestDevice late = approved();
    TestDevice inTime = TestDevice.of(app);
    Reply page = waiting.enter(browser, member);
    pass(Duration.ofMinutes(9));
    inTime.approve(browser, member).poll().isOk();

    pass(Duration.ofMinutes(1));

    waiting.poll().isError(400, "expired_token");
    late.poll().isError(400, "expired_token");
    assertThat(browser.approve(page).url()).endsWith("/gone");
    assertThat(waiting.enter(browser, member).isConsent()).isFalse();
  }

  @Test
  void aDeviceCodeWorksOnlyAsItselfAndForItsClient() {
    TestDevice device = approved();
    TestApp other = TestDevice.allow(TestApp.confidential(server));

    other.call("/oauth/token", device.form()).isError(400, "invalid_grant");
    device.poll("device_code", device.userCode()).isError(400, "invalid_grant");
    device.poll("device_code", app.code(browser, member)).isError(400, "invalid_grant");
    app.exchange(device.deviceCode()).isError(400, "invalid_grant");

    device.poll().isOk();
  }

  @Test
  void ofManyPollsAtOnceOneGetsTokensAndKeepsThem() {
    TestDevice device = approved();

    List<Reply> answers = Unchecked.race(8, device::poll);

    assertThat(answers).extracting(Reply::status).containsOnly(200, 400).containsOnlyOnce(200);
    app.refresh(answers.stream().filter(reply -> reply.status() == 200).findFirst().orElseThrow())
        .isOk();
  }

  @Test
  void aFaultBeforeTheTokensUsesUpNothing() {
    TestDevice device = approved();

    Reply failed =
        RefusedWrites.during(
            server, "UPDATE ON oidc_grant", "NEW.client_id = '" + app.id() + "'", device::poll);

    assertThat(failed.status()).isGreaterThanOrEqualTo(500);
    device.poll().isOk();
  }

  @Test
  void ourTablesHoldNeitherCode() {
    TestDevice device = approved();

    assertThat(
            server.query(
                "SELECT CONCAT_WS(' ', HEX(digest), HEX(alias), content) FROM oidc_single_use WHERE client_id = ?",
                app.id()))
        .singleElement()
        .asString()
        .doesNotContainIgnoringCase(
            device.deviceCode(), device.userCode(), device.userCode().replace("-", ""));
  }

  @Test
  void aStrangerWhoFloodsAClientBlocksOnlyTheirOwnAddressAndForTenMinutes() {
    TestApp terminal = TestDevice.allow(TestApp.withoutSecret(server, TestApp.CALLBACK));
    Function<String, Reply> from =
        address ->
            Http.post(
                server.url(TestDevice.ROUTE),
                Map.of("client_id", terminal.id(), "scope", "openid"),
                "X-Forwarded-For",
                address);
    IntStream.range(0, WaitingLimit.FOR_A_PUBLIC_CLIENT)
        .forEach(count -> from.apply("203.0.113.86").isOk());

    assertThat(
            from.apply("203.0.113.86")
                .isError(429, "temporarily_unavailable")
                .header("Retry-After"))
        .isNotNull();
    from.apply("203.0.113.87").isOk();
    pass(Duration.ofMinutes(10));
    from.apply("203.0.113.86").isOk();
  }

  @Test
  void onlyARegisteredOriginMayReadTheCodes() {
    Function<String, String> allowed =
        origin ->
            Http.post(
                    server.url(TestDevice.ROUTE),
                    Map.of("client_id", "demo-device", "scope", "openid"),
                    "Origin",
                    origin)
                .isOk()
                .header("Access-Control-Allow-Origin");

    assertThat(allowed.apply("https://app.example.org")).isEqualTo("https://app.example.org");
    assertThat(allowed.apply("https://stranger.example.org")).isNull();
  }
}
