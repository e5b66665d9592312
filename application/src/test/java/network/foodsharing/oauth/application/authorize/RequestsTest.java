package network.foodsharing.oauth.application.authorize;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.application.port.RequestFormats;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.grant.CodeChallenge;
import network.foodsharing.oauth.domain.grant.CodeTerms;
import network.foodsharing.oauth.domain.registration.ClientField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestsTest extends OnAuthorize {
  private static final String CHALLENGE = "c".repeat(43);

  @Test
  void aBadClientOrAddressIsShownWhateverElseIsWrong() {
    assertThat(start(null, "client_id", "APP", "response_type", ""))
        .isEqualTo(Outcome.ShowError.UNKNOWN_CLIENT);
    assertThat(start(null, "client_id", "app&app")).isEqualTo(Outcome.ShowError.UNKNOWN_CLIENT);
    assertThat(start(null, "redirect_uri", CALLBACK + "/", "response_type", ""))
        .isEqualTo(Outcome.ShowError.INVALID_REDIRECT_URI);
    change(app, ClientField.ACTIVE, "false");
    assertThat(start(null)).isEqualTo(Outcome.ShowError.INACTIVE_CLIENT);
  }

  @ParameterizedTest
  @CsvSource({
    "response_type, '', MISSING response_type",
    "response_type, token, UNSUPPORTED_RESPONSE_TYPE response_type",
    "response_type, code id_token, UNSUPPORTED_RESPONSE_TYPE response_type",
    "response_mode, web_message, MALFORMED response_mode",
    "nonce, a&b, REPEATED nonce",
    "request_uri, urn:x, REQUEST_URI request_uri",
    "request, signed, UNUSABLE_REQUEST_OBJECT",
    "scope, email, OPENID_REQUIRED",
    "scope, openid regions, SCOPE_NOT_ALLOWED",
    "code_challenge, short, MALFORMED code_challenge",
    "code_challenge_method, S256, CHALLENGE_REQUIRED code_challenge",
    "prompt, none login, MALFORMED prompt",
    "max_age, -1, MALFORMED max_age",
    "id_token_hint, forged, MALFORMED id_token_hint",
    "claims, broken, MALFORMED claims"
  })
  void anyOtherMistakeGoesBackToTheAppWithItsState(String name, String value, String error) {
    Outcome outcome = start(null, name, value);

    assertThat(errorOf(outcome)).isEqualTo(error);
    assertThat(((Outcome.ReturnError) outcome).address().state()).contains("s");
  }

  @Test
  void aSoundRequestIsReadWhole() {
    assertThat(
            read(
                "nonce",
                "n&",
                "response_mode",
                "form_post",
                "code_challenge",
                CHALLENGE,
                "code_challenge_method",
                "S256",
                "prompt",
                "login consent other",
                "max_age",
                "60",
                "id_token_hint",
                tokens.hintAt(signedIn(max).login(), app),
                "login_hint",
                "max",
                "ui_locales",
                "en",
                "acr_values",
                "1",
                "unknown",
                "a&b"))
        .isEqualTo(
            new AuthorizationRequest(
                app.id(),
                new CodeTerms(
                    CALLBACK,
                    Optional.of(new CodeChallenge(CodeChallenge.Method.S256, CHALLENGE)),
                    Optional.of("n"),
                    true,
                    Optional.empty()),
                ResponseMode.FORM_POST,
                Optional.of("s"),
                GRANTED,
                new LoginDemands(
                    Set.of(Prompt.LOGIN, Prompt.CONSENT),
                    Optional.of(Duration.ofMinutes(1)),
                    Optional.of(max.id()),
                    clock.instant()),
                Optional.of("max"),
                Optional.of("en")));
    assertThat(read().terms().wantsAcr()).isFalse();
    assertThat(read().mode()).isEqualTo(ResponseMode.QUERY);
  }

  @ParameterizedTest
  @CsvSource({"state, 4096", "nonce, 512"})
  void aLimitCountsCharacters(String name, int limit) {
    assertThat(start(null, name, "🥕".repeat(limit))).isInstanceOf(Outcome.SignInNeeded.class);
    assertThat(errorOf(start(null, name, "x".repeat(limit + 1)))).isEqualTo("TOO_LONG " + name);
  }

  @Test
  void pkceIsAskedOfWhoeverNeedsItAndIsPlainOnlyByLeave() {
    registerPublic("public");
    assertThat(errorOf(start(null, "client_id", "public"))).isEqualTo("CHALLENGE_REQUIRED");
    assertThat(errorOf(start(null, "code_challenge", CHALLENGE))).isEqualTo("CHALLENGE_METHOD");
    assertThat(errorOf(start(null, "code_challenge", CHALLENGE, "code_challenge_method", "s256")))
        .isEqualTo("CHALLENGE_METHOD code_challenge_method");

    change(app, ClientField.ALLOW_PLAIN_PKCE, "true");
    assertThat(read("code_challenge", CHALLENGE).terms().challenge())
        .contains(new CodeChallenge(CodeChallenge.Method.PLAIN, CHALLENGE));
  }

  @Test
  void aClaimByNameAddsItsScopeOnlyBesideOpenidAndWithinTheClients() {
    String asked =
        claims.seal(
            new RequestFormats.ClaimsRequest(
                Set.of("sub", "name", "region_ids", "acr"), Optional.of("2")));
    AuthorizationRequest request = read("claims", asked);

    assertThat(request.scopes().text()).isEqualTo("openid profile email");
    assertThat(request.terms().wantsAcr()).isTrue();
    assertThat(request.demands().member()).contains(erika.id());
    assertThat(errorOf(start(null, "claims", asked, "scope", "email")))
        .isEqualTo("OPENID_REQUIRED");
  }

  @Test
  void aSubjectThatNoMemberCanBeIsNeverSatisfied() {
    String asked = claims.seal(new RequestFormats.ClaimsRequest(Set.of(), Optional.of("max")));

    assertThat(errorOf(start(signedIn(max), "claims", asked))).isEqualTo("LOGIN_REQUIRED claims");
  }

  @Test
  void aRequestObjectWinsButCannotNameAnotherClientOrAddress() {
    assertThat(read("request", objects.seal(Map.of("state", "inner"))).state()).contains("inner");
    assertThat(read("request", objects.seal(Map.of("client_id", "app"))).state()).contains("s");
    assertThat(errorOf(start(null, "request", objects.seal(Map.of("client_id", "other")))))
        .isEqualTo("UNUSABLE_REQUEST_OBJECT");
    assertThat(start(null, "request", objects.seal(Map.of("redirect_uri", "https://example.net/"))))
        .isEqualTo(Outcome.ShowError.INVALID_REDIRECT_URI);
  }

  @Test
  void anImportedClientKeepsItsSpellingAndMayOmitOpenid() {
    Client old = imported("old");
    AuthorizationRequest request = read("client_id", "OLD", "scope", "email");

    assertThat(request.client()).isEqualTo(old.id());
    assertThat(request.terms().spelling()).contains(new ClientId("OLD"));
  }

  @Test
  void aTicketLastsADayAndIsHeldAgainstTheClientAsItIsNow() {
    String ticket = ticket();
    clock.advance(DAY.minusMillis(1));
    assertThat(authorize.resume(ticket, Optional.empty())).isInstanceOf(Outcome.SignInNeeded.class);
    change(app, ClientField.SCOPES, "openid");
    assertThat(errorOf(authorize.resume(ticket, Optional.empty()))).isEqualTo("SCOPE_NOT_ALLOWED");
    change(app, ClientField.REDIRECT_URIS, CALLBACK + "/new");
    assertThat(authorize.resume(ticket, Optional.empty()))
        .isEqualTo(Outcome.ShowError.INVALID_REDIRECT_URI);
    clock.advance(Duration.ofMillis(1));
    assertThat(authorize.resume(ticket, Optional.empty()))
        .isEqualTo(Outcome.ShowError.EXPIRED_REQUEST);
  }

  private AuthorizationRequest read(String... changes) {
    return tickets.open(ticket(changes)).orElseThrow();
  }
}
