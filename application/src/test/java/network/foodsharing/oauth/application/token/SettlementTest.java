package network.foodsharing.oauth.application.token;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import network.foodsharing.oauth.application.fake.FakeMembers;
import network.foodsharing.oauth.application.port.AccessToken;
import network.foodsharing.oauth.application.port.IdToken;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.admission.Denial;
import network.foodsharing.oauth.domain.claim.Claim;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.grant.AuthorizationCode;
import network.foodsharing.oauth.domain.grant.Ending;
import network.foodsharing.oauth.domain.grant.GrantRefusal;
import network.foodsharing.oauth.domain.registration.ClientField;
import network.foodsharing.oauth.domain.secret.Secret;
import org.junit.jupiter.api.Test;

class SettlementTest extends OnTokens {
  private static final TokenResult BAD_CODE = new TokenResult.Refused(GrantRefusal.INVALID_CODE);

  @Test
  void tokensNameTheirGrantInWholeSecondsAndWithTheirOwnLifetimes() {
    Instant second = clock.instant();
    clock.advance(Duration.ofMillis(999));
    TokenResult.Issued issued = signIn(app);
    IdToken id = tokens.id.open(issued.idToken().orElseThrow().value()).orElseThrow();

    assertThat(tokens.verify(issued.accessToken().value()))
        .contains(
            new AccessToken(
                onlyGrant().id(),
                app.id(),
                app.id(),
                max.id(),
                GRANTED,
                second,
                second.plus(HOUR)));
    assertThat(id.expiresAt()).isEqualTo(second.plus(LIFETIMES.idToken()));
    assertThat(id.nonce()).contains("nonce");
    assertThat(id.acr()).isEmpty();
    assertThat(id.claims()).containsOnlyKeys(Claim.SUB, Claim.EMAIL, Claim.EMAIL_VERIFIED);
  }

  @Test
  void ofTwoExchangesAtOnceTheLoserIsAReplay() {
    AuthorizationCode code = code(app, signedIn(max));
    grants.rivals.add(() -> assertThat(exchange(app, code)).isInstanceOf(TokenResult.Issued.class));

    assertThat(exchange(app, code)).isEqualTo(BAD_CODE);
    assertThat(onlyGrant().ending()).contains(Ending.CODE_REPLAYED);
    assertThat(log.lines).contains("GRANT_ENDED CODE_REPLAYED 1 app");
  }

  @Test
  void ofTwoRefreshesAtOnceTheLoserGetsTheWinnersGeneration() {
    Secret token = refreshTokenOf(signIn(app));
    grants.rivals.add(() -> assertThat(generationOf(refresh(app, token))).isEqualTo(2));

    assertThat(generationOf(refresh(app, token))).isEqualTo(2);
    assertThat(onlyGrant().ending()).isEmpty();
  }

  @Test
  void aRefreshThatLosesToARevocationYieldsNothing() {
    Secret token = refreshTokenOf(signIn(app));
    grants.rivals.add(() -> revoke.handle(app, token));

    assertThat(refresh(app, token)).isEqualTo(INVALID);
  }

  @Test
  void anUnknownCodeOrAnotherClientsIsRefusedAndHarmsNothing() {
    AuthorizationCode code = code(app, signedIn(max));

    assertThat(exchange(app, AuthorizationCode.random(clock.instant()))).isEqualTo(BAD_CODE);
    assertThat(exchange(register("other"), code)).isEqualTo(BAD_CODE);
    assertThat(exchange(app, code)).isInstanceOf(TokenResult.Issued.class);
  }

  @Test
  void lostAccessEndsTheGrant() {
    Secret token = refreshTokenOf(signIn(app));
    members.put(1, FakeMembers.account("new"));

    assertThat(refresh(app, token)).isEqualTo(new TokenResult.AccessLost(Denial.PASSWORD_CHANGED));
    assertThat(log.lines)
        .containsSubsequence(
            "ADMISSION_DENIED PASSWORD_CHANGED 1 app", "GRANT_ENDED ACCESS_LOST 1 app");
  }

  @Test
  void aNodeWithARetiredKeyUsesNothingUp() {
    AuthorizationCode code = code(app, signedIn(max));
    keys.retire("key");
    clock.advance(Duration.ofMinutes(1));

    assertThatThrownBy(() -> exchange(app, code)).isInstanceOf(Unavailable.class);
    assertThat(onlyGrant().generation()).isZero();
  }

  @Test
  void scopesAreNarrowedByTheAppAndByWhatTheClientMayStillHave() {
    Secret token = refreshTokenOf(signIn(app));

    assertThat(((TokenResult.Issued) refresh(app, token, "email")).scopes().text())
        .isEqualTo("email");
    assertThat(
            ((TokenResult.Issued) refresh(change(app, ClientField.SCOPES, "openid"), token))
                .scopes()
                .text())
        .isEqualTo("openid");
  }

  @Test
  void aWiderScopeIsRefusedForThatReason() {
    assertThat(refresh(app, refreshTokenOf(signIn(app)), "openid profile"))
        .isEqualTo(new TokenResult.Refused(GrantRefusal.SCOPE_NOT_GRANTED));
  }

  @Test
  void withoutTheGrantTypeNoRefreshTokenIsIssuedOrTaken() {
    Secret token = refreshTokenOf(signIn(app));
    Client without = change(app, ClientField.GRANT_TYPES, "authorization_code");

    assertThat(refresh(without, token)).isEqualTo(new TokenResult.GrantTypeNotAllowed());
    assertThat(signIn(without).refreshToken()).isEmpty();
  }

  @Test
  void aKeyThatCannotBeVouchedForUsesNothingUp() {
    AuthorizationCode code = code(app, signedIn(max));
    keys.locked = true;
    assertThatThrownBy(() -> exchange(app, code)).isInstanceOf(Unavailable.class);
    keys.locked = false;
    assertThat(exchange(app, code)).isInstanceOf(TokenResult.Issued.class);
  }
}
