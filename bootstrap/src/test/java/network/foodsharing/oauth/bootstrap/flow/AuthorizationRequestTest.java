package network.foodsharing.oauth.bootstrap.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuthorizationRequestTest extends OnTheDemo {
  @ParameterizedTest
  @CsvSource({
    "redirect_uri, https://app.example.org/callback/, Invalid redirect_uri",
    "redirect_uri, http://app.example.org/callback, Invalid redirect_uri",
    "redirect_uri, , Invalid redirect_uri",
    "client_id, nobody, Unknown client_id",
    "client_id, DEMO-SERVER, Unknown client_id",
    "client_id, , Unknown client_id"
  })
  void aBadClientOrRedirectUriGetsAPageBeforeAnythingElse(String name, String value, String words) {
    Map<String, String> request =
        app.request(name, value, "response_type", "token", "prompt", "none");
    for (Reply page :
        List.of(
            Http.get(server.url("/oauth/authorize?" + Http.encode(request))),
            Http.post(server.url("/oauth/authorize"), request))) {
      assertThat(page.status()).isEqualTo(400);
      assertThat(page.header("Location")).isNull();
      assertThat(page.text()).contains(words);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "response_type, , invalid_request",
    "response_type, token, unsupported_response_type",
    "response_type, code id_token, unsupported_response_type",
    "scope, profile, invalid_scope",
    "scope, , invalid_scope",
    "code_challenge_method, plain, invalid_request",
    "code_challenge_method, , invalid_request",
    "code_challenge_method, S512, invalid_request",
    "code_challenge, short, invalid_request",
    "code_challenge, , invalid_request",
    "prompt, none login, invalid_request",
    "max_age, -1, invalid_request",
    "max_age, soon, invalid_request",
    "response_mode, web_message, invalid_request",
    "id_token_hint, a.b.c, invalid_request",
    "claims, [], invalid_request",
    "request, nonsense, invalid_request_object",
    "request_uri, https://app.example.org/request, request_uri_not_supported",
    "prompt, none, login_required"
  })
  void everyOtherErrorGoesBackToTheAppWithStateAndIssuer(String name, String value, String error) {
    Reply back = authorize(name, value);
    assertThat(back.header("Location")).startsWith(TestApp.CALLBACK + "?");
    assertThat(back.returned("error")).isEqualTo(error);
    assertThat(back.returned("state")).isEqualTo("the-state");
    assertThat(back.returned("iss")).isEqualTo(server.url(""));
  }

  @Test
  void aRepeatedParameterIsRefusedAnEmptyOneIsAbsentAndAnUnknownOneIsIgnored() {
    assertThat(browser.open(app.authorizeUrl() + "&scope=openid").returned("error_description"))
        .isEqualTo("Repeated parameter: scope");
    assertThat(browser.open(app.authorizeUrl() + "&redirect_uri=https://evil.example").status())
        .isEqualTo(400);
    Reply back =
        browser.walk(
            app.authorizeUrl("state", "", "max_age", "", "display", "odd", "claims_locales", "xx")
                + "&odd=1&odd=2",
            member.email());
    assertThat(back.returned("code")).isNotNull();
    assertThat(back.returned("state")).isNull();
  }

  @Test
  void unknownScopesAreIgnoredButAKnownOneMustBeTheClients() {
    assertThat(signIn("scope", "email  openid offline_access openid").json("scope"))
        .isEqualTo("openid email");
    app.set("scopes", "openid");
    assertThat(authorize("scope", "openid email").returned("error")).isEqualTo("invalid_scope");
  }

  @Test
  void pkceIsRequiredOfPublicClientsAndOfThoseThatAskForIt() {
    String[] without = {"code_challenge", null, "code_challenge_method", null};
    TestApp mobile = TestApp.withoutSecret(server, "org.example.app:/callback");
    assertThat(browser.open(mobile.authorizeUrl(without)).returned("error_description"))
        .isEqualTo("Code challenge required");
    mobile.refresh(mobile.signIn(browser, member)).isOk();

    app.exchange(app.code(browser, member, without), "code_verifier", null).isOk();
    app.exchange(app.code(browser, member, without)).isError(400, "invalid_grant");
    app.set("options", "REQUIRE_PKCE");
    assertThat(authorize(without).returned("error_description"))
        .isEqualTo("Code challenge required");
  }

  @Test
  void aPlainChallengeWorksWhereItIsAllowed() {
    app.set("options", "ALLOW_PLAIN_PKCE");
    signIn("code_challenge", TestApp.VERIFIER.getValue(), "code_challenge_method", "plain").isOk();
  }

  @Test
  void aNativeAppPicksItsPortAndARegisteredQueryIsKept() {
    TestApp registered = TestApp.withoutSecret(server, "http://127.0.0.1/cb?title=Spezial:A%2fB");
    TestApp running =
        new TestApp(server, registered.id(), null, "http://127.0.0.1:54321/cb?title=Spezial:A%2fB");
    Reply back = browser.walk(running.authorizeUrl(), member.email());
    assertThat(back.header("Location")).startsWith(running.redirectUri() + "&code=");
    running.exchange(back.returned("code")).isOk();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "🥕", "\u0001", "\"<&+ %\r\n"})
  void stateAndNonceComeBackUnchangedUpToTheirLimits(String unit) {
    int length = unit.codePointCount(0, unit.length());
    String state = unit.repeat(4096 / length);
    String nonce = unit.repeat(512 / length);
    Reply back = browser.walk(app.authorizeUrl("state", state, "nonce", nonce), member.email());
    assertThat(back.returned("state")).isEqualTo(state);
    assertThat(app.idToken(app.exchange(back.returned("code"))).getStringClaim("nonce"))
        .isEqualTo(nonce);
    assertThat(authorize("state", state + "x").returned("error")).isEqualTo("invalid_request");
    assertThat(authorize("nonce", nonce + "x").returned("error")).isEqualTo("invalid_request");
  }

  @Test
  void aPostFindsTheLoginEvenWhenItCameWithoutCookies() {
    signIn();
    assertThat(browser.post(server.url("/oauth/authorize"), app.request()).returned("code"))
        .isNotNull();
    assertThat(
            browser
                .follow(Http.post(server.url("/oauth/authorize"), app.request("prompt", "none")))
                .returned("code"))
        .isNotNull();
  }

  @Test
  void anAnonymousVisitStoresNothing() {
    List<String> before =
        server.query(
            "SELECT (SELECT COUNT(*) FROM oidc_grant WHERE client_id = ?) + (SELECT COUNT(*) FROM oidc_login)",
            app.id());
    assertThat(authorize().isLogin()).isTrue();
    assertThat(
            server.query(
                "SELECT (SELECT COUNT(*) FROM oidc_grant WHERE client_id = ?) + (SELECT COUNT(*) FROM oidc_login)",
                app.id()))
        .isEqualTo(before);
  }

  @Test
  void aWaitingRequestIsCheckedAgainstTheClientAsItIsNow() {
    Reply consent = browser.logIn(authorize(), member.email());
    app.set("redirect_uris", "https://app.example.org/other");
    assertThat(browser.approve(consent).text()).contains("Invalid redirect_uri");
  }

  @Test
  void anOldOrDamagedTicketGetsAPageThatSaysWhatToDo() {
    Reply login = authorize();
    assertThat(browser.open(login.url().substring(0, login.url().length() - 5)).text())
        .contains("beginne dort noch einmal");
    pass(Duration.ofDays(1));
    assertThat(browser.open(login.url()).status()).isEqualTo(400);
  }
}
