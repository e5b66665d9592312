package network.foodsharing.oauth.bootstrap.conformance;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import java.time.Duration;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the Basic and Form Post plans demand, in both response modes. The second plan is the first
 * with every answer posted.
 */
@org.junit.jupiter.params.ParameterizedClass
@ValueSource(strings = {"query", "form_post"})
class BasicPlanTest extends OnTheDemo {
  private final String mode;

  BasicPlanTest(String mode) {
    this.mode = mode;
  }

  @ParameterizedTest
  @CsvSource({
    "extra, foobar",
    "display, page",
    "display, popup",
    "login_hint, buffy@localhost",
    "ui_locales, se",
    "claims_locales, se",
    "nonce, ",
    "max_age, 15000",
    "scope, email openid",
    "scope, openid address",
    "scope, openid phone",
    "scope, openid address email phone profile"
  })
  void theseParametersNeverSpoilASignIn(String name, String value) {
    Map<String, String> answer = answer(name, value);
    assertThat(answer)
        .containsOnlyKeys("code", "state", "iss")
        .containsEntry("state", "the-state")
        .containsEntry("iss", server.url(""));
    Reply tokens = app.exchange(answer.get("code"));
    assertThat(app.userinfo(tokens).json("sub"))
        .isEqualTo(app.idToken(tokens).getSubject().getValue());
    assertThat(app.idToken(tokens).getStringClaim("nonce"))
        .isEqualTo(name.equals("nonce") ? null : "the-nonce");
  }

  @ParameterizedTest
  @CsvSource({
    "response_type, , invalid_request",
    "prompt, none, login_required",
    "request_uri, https://app.example.org/request, request_uri_not_supported"
  })
  void errorsTravelTheSameWay(String name, String value, String error) {
    assertThat(answer(name, value))
        .containsOnlyKeys("error", "error_description", "state", "iss")
        .containsEntry("error", error);
  }

  @Test
  void aDenialAndARefusalTravelTheSameWay() {
    Reply consent =
        browser.logIn(authorize("response_mode", mode, "state", "\"><b>"), member.email());
    assertThat(read(browser.submit(consent, "[name=decision]", "decision", "deny")))
        .containsEntry("error", "access_denied")
        .containsEntry("state", "\"><b>");
    app.set("region_ids", "800");
    assertThat(
            authorize("response_mode", mode)
                .html()
                .select(
                    mode.equals("query")
                        ? "a[href*=access_denied]"
                        : "form[method=post] [value=access_denied]"))
        .hasSize(1);
  }

  @Test
  void aSilentSecondSignInKeepsSubAndAuthTimeAndAForcedOneMovesAuthTime() {
    Reply first = tokens();
    Date authTime = app.idToken(first).getAuthenticationTime();
    pass(Duration.ofSeconds(2));
    for (Reply silent :
        List.of(
            tokens("prompt", "none"),
            tokens("prompt", "none", "id_token_hint", first.json("id_token")),
            tokens("max_age", "10000"))) {
      assertThat(app.idToken(silent).getAuthenticationTime()).isEqualTo(authTime);
      assertThat(app.idToken(silent).getSubject()).isEqualTo(app.idToken(first).getSubject());
    }
    Date second = app.idToken(tokens("max_age", "1")).getAuthenticationTime();
    pass(Duration.ofSeconds(2));
    assertThat(second)
        .isAfter(authTime)
        .isBefore(app.idToken(tokens("prompt", "login")).getAuthenticationTime());
  }

  @Test
  void aRefreshedIdTokenDiffersOnlyWhereItMust() {
    Reply first = tokens();
    pass(Duration.ofSeconds(2));
    Map<String, Object> before = app.idToken(first).toJSONObject();
    Map<String, Object> after =
        app.idToken(app.refresh(first, "scope", first.json("scope"))).toJSONObject();
    assertThat(before.keySet())
        .filteredOn(claim -> !before.get(claim).equals(after.get(claim)))
        .containsExactlyInAnyOrder("iat", "exp", "at_hash", "nonce");
  }

  @Test
  void aCodeReusedAfterThirtySecondsEndsItsAccessToken() {
    String code = answer().get("code");
    Reply tokens = app.exchange(code);
    pass(Duration.ofSeconds(30));
    app.exchange(code).isError(400, "invalid_grant");
    app.userinfo(tokens).isError(401, "invalid_token");
  }

  @Test
  void theAdvertisedAcrIsReturnedOnlyWhenAskedFor() {
    String advertised = server.metadata().getACRs().get(0).getValue();
    assertThat(app.idToken(tokens("acr_values", advertised + " urn:other")).getACR())
        .hasToString(advertised);
    assertThat(app.idToken(tokens("claims", "{\"id_token\": {\"acr\": null}}")).getACR())
        .hasToString(advertised);
    assertThat(app.idToken(tokens()).getACR()).isNull();
  }

  @Test
  void aClaimAskedForByNameAddsItsScopeIfTheClientMayHaveItAndNeedsConsent() {
    app.set("scopes", "openid profile");
    tokens("scope", "openid");
    String claims =
        "{\"userinfo\": {\"name\": {\"essential\": true}, \"email\": null, \"shoe_size\": null}}";
    assertThat(answer("scope", "openid", "claims", claims, "prompt", "none"))
        .containsEntry("error", "consent_required");
    Reply tokens = tokens("scope", "openid", "claims", claims);
    assertThat(tokens.json("scope")).isEqualTo("openid profile");
    assertThat(app.userinfo(tokens).json("name")).isEqualTo("Test Member");
    assertThat(
            answer(
                "scope",
                "openid",
                "claims",
                "{\"id_token\": {\"sub\": {\"value\": \"1\"}}}",
                "prompt",
                "none"))
        .containsEntry("error", "login_required");
  }

  @Test
  void anUnsignedRequestObjectWinsEvenOverABadOuterRedirectUri() {
    String object =
        new PlainJWT(
                new JWTClaimsSet.Builder()
                    .claim("redirect_uri", TestApp.CALLBACK)
                    .claim("state", "inner")
                    .claim("max_age", 600)
                    .claim("scope", "openid")
                    .claim("claims", Map.of("userinfo", Map.of("email", Map.of())))
                    .build())
            .serialize();
    Map<String, String> answer =
        answer("request", object, "redirect_uri", "https://evil.example/callback");
    assertThat(answer).containsEntry("state", "inner");
    assertThat(app.exchange(answer.get("code")).json("scope")).isEqualTo("openid email");
  }

  @Test
  void aSignedRequestObjectIsRefusedAndNoBadRedirectUriIsEverUsed() {
    String signed = tokens().json("id_token");
    String badInside =
        new PlainJWT(
                new JWTClaimsSet.Builder().claim("redirect_uri", "https://evil.example").build())
            .serialize();
    assertThat(answer("request", signed)).containsEntry("error", "invalid_request_object");
    assertThat(
            answer(
                "request",
                new PlainJWT(new JWTClaimsSet.Builder().claim("client_id", "demo-app").build())
                    .serialize()))
        .containsEntry("error", "invalid_request_object");
    for (Reply page :
        List.of(
            authorize(
                "response_mode", mode, "request", signed, "redirect_uri", "https://evil.example"),
            authorize("response_mode", mode, "request", badInside))) {
      assertThat(page.status()).isEqualTo(400);
      assertThat(page.body()).contains("Invalid redirect_uri");
      assertThat(page.html().select("[href*=evil], [action*=evil], [src*=evil]")).isEmpty();
    }
  }

  private Reply tokens(String... changes) {
    return app.exchange(answer(changes).get("code")).isOk();
  }

  private Map<String, String> answer(String... changes) {
    return read(browser.walk(app.authorizeUrl(changes) + "&response_mode=" + mode, member.email()));
  }

  private Map<String, String> read(Reply reply) {
    if (mode.equals("query")) {
      assertThat(reply.header("Location")).startsWith(TestApp.CALLBACK + "?");
      return Stream.of("code", "state", "iss", "error", "error_description")
          .filter(name -> reply.returned(name) != null)
          .collect(toMap(name -> name, reply::returned));
    }
    assertThat(reply.isOk().html().selectFirst("form[method=post]").attr("action"))
        .isEqualTo(TestApp.CALLBACK);
    return reply.html().select("input").stream()
        .collect(toMap(input -> input.attr("name"), input -> input.val()));
  }
}
