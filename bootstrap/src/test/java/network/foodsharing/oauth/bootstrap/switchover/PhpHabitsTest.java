package network.foodsharing.oauth.bootstrap.switchover;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What league/oauth2-server 9 accepted works under legacy_leniency, and only there. */
class PhpHabitsTest extends OnTheDemo {
  private final TestApp old = lenient(TestApp.confidential(server));

  @ParameterizedTest
  @CsvSource({
    "redirect_uri, ",
    "redirect_uri, ' https://app.example.org/callback '",
    "scope, ",
    "response_mode, web_message",
    "prompt, none login",
    "max_age, -1",
    "id_token_hint, of.the.php-server",
    "claims, email",
    "request, signed.by.it",
    "request_uri, urn:example:1"
  })
  void anAuthorizationRequestIsTakenAsThere(String name, String value) {
    String code = old.code(browser, member, name, value);
    old.userinfo(old.exchange(code).isOk()).isOk();
    assertThat(
            Objects.toString(
                browser.walk(app.authorizeUrl(name, value), member.email()).header("Location")))
        .doesNotContain("code=");
  }

  @Test
  void aRequestWithoutAScopeIsAskedOnceWhenItsAppStopsSkippingConsent() {
    AdminApi api = new AdminApi(server);
    String url = old.authorizeUrl("scope", null);
    api.patch(old.id(), "'skip_consent': true").isOk();
    assertThat(browser.walk(url, member.email()).returned("code")).isNotNull();

    api.patch(old.id(), "'skip_consent': false").isOk();

    assertThat(browser.open(url).isConsent()).isTrue();
    browser.walk(url, member.email());
    assertThat(browser.open(url).returned("code")).isNotNull();
  }

  @Test
  void repeatsALongStateAMethodWithoutAChallengeAndAPostedQueryAreTaken() {
    String state = "s".repeat(6000);
    String url =
        old.authorizeUrl("state", state, "code_challenge", null)
            + "&scope=email&client_id="
            + old.id()
            + "%20";
    Reply answer = browser.walk(url, member.email());
    assertThat(answer.returned("state")).isEqualTo(state);
    assertThat(old.exchange(answer.returned("code"), "code_verifier", null).json("scope"))
        .isEqualTo("email");

    assertThat(browser.post(url, Map.of()).returned("code")).isNotNull();
    assertThat(browser.post(app.authorizeUrl(), Map.of()).status()).isEqualTo(400);
  }

  @Test
  void theRedirectUriMayBeLeftOutOnlyIfThereIsOneAndAtTheExchangeOnlyIfItWasBefore() {
    String code = old.code(browser, member, "redirect_uri", null);
    old.exchange(code, "redirect_uri", "https://app.example.org/other")
        .isError(400, "invalid_grant");
    old.exchange(code, "redirect_uri", null).isOk();
    old.exchange(old.code(browser, member), "redirect_uri", null).isError(400, "invalid_grant");

    old.set("redirect_uris", TestApp.CALLBACK + " https://app.example.org/other");
    assertThat(browser.open(old.authorizeUrl("redirect_uri", null)).status()).isEqualTo(400);
  }

  @ParameterizedTest
  @CsvSource({
    "http://127.0.0.1:9000/cb, http://127.0.0.1:5000/cb, 303",
    "http://[::1]:9000/cb, http://[::1]/cb, 303",
    "http://127.0.0.1:9000/cb, http://127.0.0.1:5000/other, 400",
    "http://localhost:9000/cb, http://localhost:5000/cb, 400",
    "https://a.example/cb, https://a.example:8443/cb, 400"
  })
  void onlyThePortOfALoopbackIpIsIgnored(String registered, String sent, int status) {
    assertThat(
            Http.get(old.set("redirect_uris", registered).authorizeUrl("redirect_uri", sent))
                .status())
        .isEqualTo(status);
    assertThat(
            Http.get(app.set("redirect_uris", registered).authorizeUrl("redirect_uri", sent))
                .status())
        .isEqualTo(400);
  }

  @Test
  void aTokenRequestIsTakenAsThere() {
    assertThat(tokenRequests(old)).allSatisfy(Reply::isOk);
    assertThat(tokenRequests(app)).noneMatch(reply -> reply.status() == 200);
  }

  @Test
  void anIdInBasicNeedNotBeEncodedButMayBe() {
    TestApp plus =
        lenient(new TestApp(server, "a+" + member.id(), "secret", TestApp.CALLBACK).register());
    String form =
        "grant_type=refresh_token&refresh_token="
            + plus.signIn(browser, member).json("refresh_token");
    token(Http.FORM, form, plus.id() + ":secret").isOk();
    token(Http.FORM, form, "a%2B" + member.id() + ":secret").isOk();
    String repeated = form + "&client_id=a%2B" + member.id() + "&client_secret=";
    token(Http.FORM, repeated + "secret", "a%2B" + member.id() + ":secret").isOk();
    assertThat(token(Http.FORM, repeated + "secret", "a%2B" + member.id() + ":wrong").status())
        .isEqualTo(400);
    assertThat(token(Http.FORM, repeated + "wrong", "a%2B" + member.id() + ":secret").status())
        .isEqualTo(400);
  }

  @Test
  void noHabitGetsPastAWrongSecretOrASecondIdentity() {
    String form =
        "grant_type=refresh_token&refresh_token="
            + old.signIn(browser, member).json("refresh_token")
            + "&client_id="
            + old.id();
    String right = "&client_secret=" + old.secret();
    assertThat(
            List.of(
                token(Http.FORM, form + "&client_secret=wrong", old.id() + ":wrong"),
                token(Http.FORM, form + "&client_secret=wrong", old.id() + ":" + old.secret()),
                token(Http.FORM, form + right, old.id() + ":wrong"),
                token(Http.FORM, form + right, app.id() + ":" + app.secret()),
                token(Http.FORM, form + "&client_secret=wrong" + right, null),
                token(Http.FORM, form + "&client_secret=%20", null),
                token("multipart/form-data; boundary=\"", "--", old.id() + ":"),
                token("multipart/form-data; boundary=b", "--b\r\n\r\nx\r\n--b--", old.id() + ":"),
                token("application/json", "[", old.id() + ":")))
        .extracting(Reply::status)
        .isSubsetOf(400, 401);
  }

  @Test
  void userinfoTakesABareTokenAndOneThatTheFormRepeats() {
    for (TestApp each : List.of(old, app)) {
      String token = each.signIn(browser, member).json("access_token");
      String url = server.url("/oauth/userinfo");
      assertThat(
              List.of(
                  Http.get(url, "Authorization", token),
                  Http.post(
                      url, Map.of("access_token", token), "Authorization", "Bearer " + token)))
          .allMatch(reply -> (reply.status() == 200) == each.equals(old));
    }
  }

  private List<Reply> tokenRequests(TestApp from) {
    Map<String, String> fields =
        Map.of(
            "grant_type",
            "refresh_token",
            "client_id",
            from.id(),
            "client_secret",
            from.secret(),
            "refresh_token",
            from.signIn(browser, member).json("refresh_token"));
    String form = Http.encode(fields);
    String pair = from.id() + ":" + from.secret();
    String parts =
        fields.entrySet().stream()
            .map(
                field ->
                    "--b\r\nContent-Disposition: form-data; name=\""
                        + field.getKey()
                        + "\"\r\n\r\n"
                        + field.getValue()
                        + "\r\n")
            .collect(joining());
    return List.of(
        token(Http.FORM, form, pair),
        token(Http.FORM, form, from.id() + ":"),
        token(Http.FORM, form, ":"),
        token(Http.FORM, Http.encode(Http.with(fields, "client_secret", null)), pair + "\n"),
        token(
            Http.FORM, Http.encode(Http.with(fields, "client_secret", from.secret() + "\n")), null),
        token(Http.FORM, form + "&" + form, null),
        token(
            "application/json",
            Unchecked.get(() -> new ObjectMapper().writeValueAsString(fields)),
            null),
        token("multipart/form-data; boundary=b", parts + "--b--\r\n", null));
  }

  private Reply token(String type, String body, String pair) {
    String url = server.url("/oauth/token");
    return pair == null
        ? Http.send("POST", url, body, "Content-Type", type)
        : Http.send(
            "POST",
            url,
            body,
            "Content-Type",
            type,
            "Authorization",
            "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
  }

  private static TestApp lenient(TestApp app) {
    return app.set("imported", true).set("options", "LEGACY_LENIENCY");
  }
}
