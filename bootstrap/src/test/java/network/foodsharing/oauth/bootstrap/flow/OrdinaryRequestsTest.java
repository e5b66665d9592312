package network.foodsharing.oauth.bootstrap.flow;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.oauth2.sdk.AuthorizationResponse;
import com.nimbusds.oauth2.sdk.ParseException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests that are unusual only to us. */
class OrdinaryRequestsTest extends OnTheDemo {
  private final AdminApi api = new AdminApi(server);

  @ParameterizedTest
  @CsvSource({
    "org.example.app://, ",
    "org.example.app:, ",
    "org.example.app:///, ",
    "myapp://oauth_callback, ",
    "msauth://org.example.app/2jmj7l5rSw0yVb%2FvlWAYkK%2FYBwk%3D, ",
    "https://my_app.example.org/cb, ",
    "http://localhost/cb, http://localhost:51234/cb",
    "http://127.0.0.1, http://127.0.0.1:51234",
    "http://[::1]/cb?x=1, http://[::1]:51234/cb?x=1"
  })
  void aNativeAppsAddressIsRegisteredSignedInToAndLoggedOutTo(String registered, String withPort) {
    String sent = Objects.requireNonNullElse(withPort, registered);
    TestApp phone = TestApp.withoutSecret(server, TestApp.CALLBACK);
    api.patch(
            phone.id(),
            "'redirect_uris': ['%1$s'], 'post_logout_redirect_uris': ['%1$s']"
                .formatted(registered))
        .isOk();

    Reply consent =
        browser.logIn(browser.open(phone.authorizeUrl("redirect_uri", sent)), member.email());
    String answer =
        browser.submitOnly(consent, "[name=decision]", "decision", "approve").header("Location");
    assertThat(answer).startsWith(sent);
    Reply tokens =
        phone.exchange(answer.replaceAll(".*code=([^&]+).*", "$1"), "redirect_uri", sent).isOk();

    assertThat(Http.get(logoutUrl(tokens, sent), browser.headers()).header("Location"))
        .isEqualTo(sent);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"capacitor://localhost", "ionic://localhost", "chrome-extension://abcdefgh"})
  void aWebViewMayCallWithHeadersOfItsOwn(String origin) {
    app.set("redirect_uris", origin + "/cb");
    Reply preflight =
        Http.send(
            "OPTIONS",
            server.url("/oauth/token"),
            null,
            "Origin",
            origin,
            "Access-Control-Request-Method",
            "POST",
            "Access-Control-Request-Headers",
            "baggage,sentry-trace,traceparent");

    assertThat(preflight.header("Access-Control-Allow-Origin")).isEqualTo(origin);
    assertThat(preflight.header("Access-Control-Allow-Headers"))
        .contains("baggage,sentry-trace,traceparent");
  }

  @Test
  void codesAndErrorsComeInTheFragmentIfAsked() throws ParseException {
    String location =
        browser
            .walk(app.authorizeUrl("response_mode", "fragment"), member.email())
            .header("Location");
    assertThat(location).startsWith(app.redirectUri() + "#");
    app.exchange(
            AuthorizationResponse.parse(URI.create(location))
                .toSuccessResponse()
                .getAuthorizationCode()
                .getValue())
        .isOk();

    assertThat(authorize("response_mode", "fragment", "scope", "email").header("Location"))
        .startsWith(app.redirectUri() + "#error=invalid_scope")
        .contains("state=the-state", "iss=");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//.well-known/openid-configuration",
        "/.well-known//openid-configuration/",
        "/.well-known/openid_configuration",
        "/.well-known/openid-configuration/.well-known/openid-configuration",
        "/.well-known/oauth-authorization-server/oauth",
        "/oauth/.well-known/openid-configuration",
        "/oauth//.well-known/oauth-authorization-server",
        "/oauth/authorize/.well-known/openid-configuration?x=1"
      })
  void discoveryIsFoundByANearMiss(String path) {
    Reply found = Http.get(server.url(path), "Origin", "https://any.example").isOk();
    assertThat(found.json("issuer")).isEqualTo(server.url(""));
    assertThat(found.header("Access-Control-Allow-Origin")).isEqualTo("*");
  }

  @Test
  void otherOddPathsLeadNowhere() {
    Http.get(server.url("/.well-known/openid-configuration/another-issuer"))
        .isError(404, "not_found");
    Http.get(server.url("//api/admin/oauthclients")).isError(400, "invalid_request");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "scope | openid,profile | by spaces",
        "scope | profile, openid, email | by spaces",
        "scope | openid+profile | only once",
        "scope | profile%20openid | only once",
        "scope | OpenID | lower case",
        "scope | profile | must include openid",
        "scope | openid email regions | not given these scopes: regions",
        "code_challenge | E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM= | padding",
        "max_age | 1h | seconds"
      })
  void aRefusalNamesItsCause(String name, String value, String words) {
    app.set("scopes", "openid profile email");
    assertThat(authorize(name, value).returned("error_description"))
        .contains(words)
        .matches("[ !#-\\[\\]-~]+");
  }

  @Test
  void loggingOutOfASecondAppRedirectsUnlessAnotherLoginWouldEnd() {
    String bye = "https://app.example.org/bye";
    Reply first = app.set("post_logout_uris", bye).signIn(browser, member);
    Reply second =
        TestApp.confidential(server).set("post_logout_uris", bye).signIn(browser, member);
    browser.open(logoutUrl(first, bye));

    assertThat(browser.open(logoutUrl(second, bye)).header("Location")).isEqualTo(bye);
    assertThat(browser.open(logoutUrl(second, bye + "/other")).isOk().text())
        .contains("Ausloggen?");
    Reply later = signIn();
    assertThat(browser.open(logoutUrl(second, bye)).isOk().text()).contains("Ausloggen?");
    app.userinfo(later).isOk();
  }

  @ParameterizedTest
  @CsvSource({
    "xn--gemse-mva.example, gemüse.example",
    "xn--gemse-mva.example, GEMU\u0308SE.example",
    "xn--gemse-mva.example, XN--gemse-mva.example",
    "gemüse.example, gemüse.example",
    "gemüse.example, xn--gemse-mva.example",
    "xn--strae-oqa.example, straße.example",
    "strasse.example, straße.example"
  })
  void aDomainWithAnUmlautLogsIn(String stored, String typed) {
    member.set("email", member.id() + "@" + stored);
    assertThat(browser.logIn(authorize(), member.id() + "@" + typed).isConsent()).isTrue();
  }

  @Test
  void allSpellingsOfADomainShareOneLimit() {
    member.set("email", member.id() + "@xn--gemse-mva.example");
    Agent guesser = new Agent("X-Forwarded-For", "192.0.2.77");
    Reply form = guesser.open(app.authorizeUrl());
    for (int guess = 0; guess < 10; guess++) {
      guesser.submit(
          form, "[name=password]", "email", member.id() + "@gemüse.example", "password", "wrong");
    }

    assertThat(guesser.logIn(form, member.id() + "@xn--gemse-mva.example").status()).isEqualTo(429);
    assertThat(guesser.logIn(form, member.id() + "@xn--gémse-mva.example").isLogin()).isTrue();
  }

  /** The column ignores these signs, while Unicode's normalization makes a space of each. */
  @Test
  void aSignThatTheColumnIgnoresGetsNoLimitOfItsOwn() {
    Agent guesser = new Agent("X-Forwarded-For", "192.0.2.78");
    Reply form = guesser.open(app.authorizeUrl());
    for (int guess = 0; guess < 10; guess++) {
      guesser.submit(form, "[name=password]", "email", member.email(), "password", "wrong");
    }
    assertThat(List.of("\uFE70", "\uFE72", "\uFC5E", "\u00AD"))
        .filteredOn(
            sign ->
                !guesser.copy().logIn(form, member.email().replace("@e", "@e" + sign)).isLogin())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"openid,profile", "openid+profile", "OPENID"})
  void aRefreshWithMiswrittenScopesIsToldSoAndSpendsNothing(String scope) {
    Reply tokens = signIn();
    assertThat(
            app.refresh(tokens, "scope", scope)
                .isError(400, "invalid_scope")
                .json("error_description"))
        .contains("by spaces");
    app.refresh(tokens).isOk();
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost:3000?cb=1", "app.example.org:8443?cb=1", "localhost:3000/cb"})
  void aHostWithAPortIsNotTakenForAnAppsScheme(String address) {
    assertThat(api.patch(app.id(), "'redirect_uris': ['" + address + "']").body())
        .contains("has no scheme");
  }

  @Test
  void aHostThatCanBeSignedInToCanBeLinkedTo() {
    api.patch(
            app.id(),
            "'redirect_uris': ['%1$s/cb'], 'client_uri': '%1$s', 'policy_uri': '%1$s/#/privacy'"
                .formatted("https://my_app.example.org"))
        .isOk();
  }

  @Test
  void aScriptMaySendBackAnImportedClientThatCouldNotBeRegisteredToday() {
    app.set("imported", true)
        .set("options", "LEGACY_LENIENCY")
        .set("redirect_uris", "http://app.example.org/cb")
        .set("region_ids", "987654");
    api.call(
            "PATCH",
            "/" + app.id(),
            api.call("GET", "/" + app.id(), null).body().replace("Test app", "Renamed"))
        .isOk();
  }

  @Test
  void aScriptMaySendBackWhatItGotAndWriteFlagsAsNumbers() {
    String id = "script-" + member.id();
    Reply created = api.call("POST", "", AdminApi.client(id, "'confidential': 1"));
    api.call("PATCH", "/" + id, created.body()).isOk();
    String shown = api.call("GET", "/" + id, null).body();
    api.call("PATCH", "/" + id, shown.replace("Test app", "Renamed")).isOk();
    assertThat(
            api.patch(
                    id,
                    "'active': '0', 'confidential': 1, 'require_pkce': 1, 'regenerate_secret': 1")
                .json("secret"))
        .hasSize(64);

    Reply changed = api.call("GET", "/" + id, null);
    assertThat(Stream.of("name", "active", "require_pkce").map(changed::json))
        .containsExactly("Renamed", "false", "true");
    assertThat(
            api.patch(id, "'confidential': 0, 'active': 2, 'secret': 'mine'")
                .json()
                .get("fields")
                .fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder("confidential", "active", "secret");
  }

  private String logoutUrl(Reply tokens, String after) {
    return server.url(
        "/oauth/logout?"
            + Http.encode(
                Map.of(
                    "id_token_hint", tokens.json("id_token"), "post_logout_redirect_uri", after)));
  }
}
