package network.foodsharing.oauth.domain.grant;

import static network.foodsharing.oauth.domain.Examples.CALLBACK;
import static network.foodsharing.oauth.domain.Examples.LIFETIMES;
import static network.foodsharing.oauth.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.region.RegionPolicy;
import network.foodsharing.oauth.domain.registration.ClientField;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.scope.Scope;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;
import org.junit.jupiter.api.Test;

class GrantTest {
  /** The example of RFC 7636, appendix B. */
  private static final Secret VERIFIER = new Secret("dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk");

  private static final CodeChallenge CHALLENGE =
      new CodeChallenge(CodeChallenge.Method.S256, "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM");
  private static final Redemption BAD_CODE = new Redemption.Refused(GrantRefusal.INVALID_CODE);
  private static final Redemption BAD_TOKEN =
      new Redemption.Refused(GrantRefusal.INVALID_REFRESH_TOKEN);
  private static final Redemption REPLAY =
      new Redemption.Replayed(Ending.REFRESH_TOKEN_REPLAYED, GrantRefusal.INVALID_REFRESH_TOKEN);

  private final Client app = Examples.client("app");
  private final AuthorizationCode code = AuthorizationCode.random(NOW);
  private final Grant issued = issue(Optional.of(CHALLENGE));
  private final Grant active = next(exchange(issued, NOW));

  @Test
  void aCodeWorksUntilItsTenMinutesAreUp() {
    assertThat(exchange(issued, NOW.plusSeconds(599))).isInstanceOf(Redemption.Advanced.class);
    assertThat(exchange(issued, NOW.plusSeconds(600))).isEqualTo(BAD_CODE);
  }

  @Test
  void aUsedCodeIsAReplayEvenAfterItHasExpired() {
    assertThat(exchange(active, NOW.plusSeconds(700)))
        .isEqualTo(new Redemption.Replayed(Ending.CODE_REPLAYED, GrantRefusal.INVALID_CODE));
  }

  @Test
  void aGuessedCodeOrAnotherClientHarmsNothing() {
    AuthorizationCode guess = new AuthorizationCode(code.grant(), Secret.random());
    assertThat(active.exchange(app, guess, CALLBACK, Optional.of(VERIFIER), NOW, LIFETIMES))
        .isEqualTo(BAD_CODE);
    assertThat(
            active.exchange(
                Examples.client("other"), code, CALLBACK, Optional.of(VERIFIER), NOW, LIFETIMES))
        .isEqualTo(BAD_CODE);
    assertThat(
            active.refresh(
                Examples.client("other"), active.refreshToken(), Optional.empty(), NOW, LIFETIMES))
        .isEqualTo(BAD_TOKEN);
  }

  @Test
  void theExchangeIsHeldToTheRedirectUriAndTheChallenge() {
    assertThat(refusal(issued, CALLBACK + "/", Optional.of(VERIFIER)))
        .isEqualTo(GrantRefusal.OTHER_REDIRECT_URI);
    assertThat(refusal(issued, CALLBACK, Optional.empty()))
        .isEqualTo(GrantRefusal.MISSING_VERIFIER);
    assertThat(refusal(issued, CALLBACK, Optional.of(new Secret(CHALLENGE.value()))))
        .isEqualTo(GrantRefusal.WRONG_VERIFIER);
    assertThat(refusal(issue(Optional.empty()), CALLBACK, Optional.of(VERIFIER)))
        .isEqualTo(GrantRefusal.UNEXPECTED_VERIFIER);
  }

  @Test
  void aVerifierThatIsTooShortNeverDoes() {
    Secret tooShort = new Secret("a".repeat(42));
    String digest =
        Base64.getUrlEncoder().withoutPadding().encodeToString(tooShort.digest().bytes());
    assertThat(new CodeChallenge(CodeChallenge.Method.S256, digest).isMetBy(tooShort)).isFalse();
  }

  @Test
  void aRefreshTokenLastsOneCalendarMonthFromEachRefresh() {
    Instant endOfFebruary = Instant.parse("2026-02-28T12:00:00Z");
    assertThat(refresh(active, active.refreshToken(), endOfFebruary)).isEqualTo(BAD_TOKEN);
    Grant refreshed = next(refresh(active, active.refreshToken(), endOfFebruary.minusSeconds(1)));
    assertThat(refreshed.progress().expiresAt()).isEqualTo("2026-03-28T11:59:59Z");
  }

  @Test
  void withoutRefreshTokensAGrantLastsAsLongAsItsAccessToken() {
    Client plain =
        Examples.client(
            "app",
            true,
            Examples.settings(
                true, RegionPolicy.EVERYONE, Set.of(GrantType.AUTHORIZATION_CODE), CALLBACK));
    assertThat(
            next(issued.exchange(plain, code, CALLBACK, Optional.of(VERIFIER), NOW, LIFETIMES))
                .progress()
                .expiresAt())
        .isEqualTo(NOW.plusSeconds(3600));
  }

  @Test
  void eachReplacedTokenHasThirtySecondsOfItsOwn() {
    Grant second = next(refresh(active, active.refreshToken(), NOW));
    Grant third = next(refresh(second, second.refreshToken(), NOW.plusSeconds(20)));

    assertThat(refresh(third, active.refreshToken(), NOW.plusMillis(29_999)))
        .isEqualTo(new Redemption.Repeated());
    assertThat(refresh(third, active.refreshToken(), NOW.plusSeconds(30))).isEqualTo(REPLAY);
    assertThat(refresh(third, second.refreshToken(), NOW.plusSeconds(49)))
        .isEqualTo(new Redemption.Repeated());
    assertThat(refresh(third, second.refreshToken(), NOW.plusSeconds(50))).isEqualTo(REPLAY);
  }

  @Test
  void thousandsOfRotationsNeitherGrowTheGrantNorShortenTheGrace() {
    Grant grant = active;
    for (int i = 0; i < 2900; i++) {
      grant = next(refresh(grant, grant.refreshToken(), NOW.plusMillis(10L * i)));
    }
    assertThat(grant.progress().rotations().recent()).hasSize(29);
    assertThat(refresh(grant, active.refreshToken(), NOW.plusSeconds(29)))
        .isEqualTo(new Redemption.Repeated());
    assertThat(refresh(grant, active.refreshToken(), NOW.plusSeconds(31))).isEqualTo(REPLAY);
  }

  @Test
  void aTokenThatTheGrantNeverIssuedHarmsNothing() {
    assertThat(refresh(active, new RefreshToken(active.id(), 1, Secret.random()), NOW))
        .isEqualTo(BAD_TOKEN);
    assertThat(refresh(active, new RefreshToken(active.id(), 2, active.secret()), NOW))
        .isEqualTo(BAD_TOKEN);
    assertThat(refresh(issued, issued.refreshToken(), NOW)).isEqualTo(BAD_TOKEN);
  }

  @Test
  void aRefreshMayNarrowTheScopesButNotWidenThem() {
    Function<Scopes, Redemption> ask =
        scopes -> active.refresh(app, active.refreshToken(), Optional.of(scopes), NOW, LIFETIMES);
    assertThat(next(ask.apply(Scopes.of(Scope.OPENID))).scopes()).isEqualTo(active.scopes());
    assertThat(ask.apply(Scopes.ALL))
        .isEqualTo(new Redemption.Refused(GrantRefusal.SCOPE_NOT_GRANTED));
    assertThat(ask.apply(Scopes.of()))
        .isEqualTo(new Redemption.Refused(GrantRefusal.SCOPE_NOT_GRANTED));
  }

  @Test
  void anEndedGrantYieldsNothingAndKeepsItsFirstReason() {
    Grant ended =
        active
            .end(Ending.ACCESS_LOST, app, NOW)
            .grant()
            .end(Ending.CODE_REPLAYED, app, NOW)
            .grant();
    assertThat(ended.ending()).contains(Ending.ACCESS_LOST);
    assertThat(refresh(ended, ended.refreshToken(), NOW)).isEqualTo(BAD_TOKEN);
    assertThat(exchange(issued.end(Ending.ACCESS_LOST, app, NOW).grant(), NOW)).isEqualTo(BAD_CODE);
  }

  @Test
  void aListeningAppIsToldOfAnEndThatItDidNotCauseWhileItMayHaveALogin() {
    ClientInput listening =
        ClientInput.NOTHING.with(
            ClientField.BACKCHANNEL_LOGOUT_URI, List.of("https://app.example.org/logout"));
    Client wiki = Examples.registrar().change(app, listening, Optional.empty(), NOW);

    assertThat(Ending.values())
        .filteredOn(reason -> active.end(reason, wiki, NOW).notice().isEmpty())
        .containsExactly(Ending.CODE_REPLAYED, Ending.REFRESH_TOKEN_REPLAYED, Ending.REVOKED);
    assertThat(active.end(Ending.LOGGED_OUT, app, NOW).notice()).as("it does not listen").isEmpty();
    assertThat(issued.end(Ending.LOGGED_OUT, wiki, NOW).notice())
        .as("the code was never used")
        .isEmpty();
    assertThat(active.isLive(app, NOW.plus(Duration.ofDays(30)))).isFalse();
    assertThat(active.end(Ending.ACCESS_LOST, wiki, NOW.plus(Duration.ofDays(30))).notice())
        .isPresent();
    assertThat(active.end(Ending.ACCESS_LOST, wiki, NOW.plus(Duration.ofDays(31))).notice())
        .isEmpty();
  }

  @Test
  void onlyTheFirstIdTokenHasTheNonce() {
    assertThat(active.nonce()).contains("nonce");
    assertThat(next(refresh(active, active.refreshToken(), NOW)).nonce()).isEmpty();
  }

  @Test
  void noSecretShowsWhenAGrantIsPrinted() {
    assertThat(active + " " + code + active.refreshToken())
        .doesNotContain(code.secret().value(), active.secret().value(), CHALLENGE.value());
  }

  private Grant issue(Optional<CodeChallenge> challenge) {
    CodeTerms terms =
        new CodeTerms(CALLBACK, challenge, Optional.of("nonce"), false, Optional.empty());
    return Grant.issue(
        code,
        app.id(),
        Examples.login(),
        Scopes.of(Scope.OPENID, Scope.EMAIL),
        terms,
        NOW,
        LIFETIMES);
  }

  private Redemption exchange(Grant grant, Instant when) {
    return grant.exchange(app, code, CALLBACK, Optional.of(VERIFIER), when, LIFETIMES);
  }

  private GrantRefusal refusal(Grant grant, String uri, Optional<Secret> verifier) {
    return ((Redemption.Refused) grant.exchange(app, code, uri, verifier, NOW, LIFETIMES))
        .refusal();
  }

  private Redemption refresh(Grant grant, RefreshToken token, Instant when) {
    return grant.refresh(app, token, Optional.empty(), when, LIFETIMES);
  }

  private static Grant next(Redemption redemption) {
    return ((Redemption.Advanced) redemption).next();
  }

  @Test
  void aDeactivationVoidsEarlierGrantsWhateverTheClocksSay() {
    Client off = switched(app, false, NOW.minusSeconds(60));
    Client on = switched(off, true, NOW.minusSeconds(60));
    assertThat(active.under(app).isVoidedBy(app)).isFalse();
    assertThat(active.under(app).isVoidedBy(on)).isTrue();
    assertThat(active.under(app).isLive(on, NOW)).isFalse();
    assertThat(active.under(on).isVoidedBy(on)).isFalse();
    assertThat(active.under(on).isVoidedBy(off))
        .as("by a job that read the client earlier")
        .isFalse();
  }

  @Test
  void aGrantWithoutAnEpochGoesByItsTime() {
    assertThat(active.isVoidedBy(app)).isFalse();
    assertThat(active.isVoidedBy(switched(app, false, NOW))).isTrue();
  }

  @Test
  void aListeningAppIsStillToldAfterAReplayAndOnlyOnce() {
    Client wiki =
        Examples.registrar()
            .change(
                app,
                ClientInput.NOTHING.with(
                    ClientField.BACKCHANNEL_LOGOUT_URI, List.of("https://app.example.org/logout")),
                Optional.empty(),
                NOW);
    Grant replayed = active.end(Ending.CODE_REPLAYED, wiki, NOW).grant();
    assertThat(replayed.isLive(wiki, NOW)).isTrue();
    assertThat(replayed.isLive(app, NOW)).isFalse();
    assertThat(refresh(replayed, replayed.refreshToken(), NOW)).isEqualTo(BAD_TOKEN);

    EndedGrant told = replayed.end(Ending.SIGNED_OUT_EVERYWHERE, wiki, NOW);
    assertThat(told.notice()).isPresent();
    assertThat(told.grant().end(Ending.ACCESS_LOST, wiki, NOW).notice()).isEmpty();
  }

  private static Client switched(Client client, boolean active, Instant now) {
    return Examples.registrar()
        .change(
            client, ClientInput.NOTHING.with(ClientField.ACTIVE, active), Optional.empty(), now);
  }
}
