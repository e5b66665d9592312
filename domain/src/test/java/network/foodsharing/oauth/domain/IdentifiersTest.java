package network.foodsharing.oauth.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.RedirectUri;
import network.foodsharing.oauth.domain.grant.AuthorizationCode;
import network.foodsharing.oauth.domain.grant.CodeChallenge;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.registration.Flaw;
import network.foodsharing.oauth.domain.registration.UriRules;
import network.foodsharing.oauth.domain.session.SessionId;
import org.junit.jupiter.api.Test;

/** What callers send as ids and codes, at the edges of each form. */
class IdentifiersTest {
  private static final String HEX = "0123456789abcdef".repeat(2);

  @Test
  void grantAndSessionIdsAreThirtyTwoSmallHexDigits() {
    assertThat(GrantId.parse(HEX).map(GrantId::value)).contains(HEX);
    assertThat(SessionId.parse(HEX).map(SessionId::value)).contains(HEX);
    assertThat(Stream.of("", "00", "/", ":", "`", "g", "A").map(last -> HEX.substring(1) + last))
        .allMatch(text -> GrantId.parse(text).isEmpty() && SessionId.parse(text).isEmpty());
  }

  @Test
  void aCodeIsReadAsItWasWritten() {
    AuthorizationCode code = AuthorizationCode.random(Examples.NOW);

    assertThat(AuthorizationCode.parse(code.text())).contains(code);
    assertThat(Stream.of("", HEX, "." + HEX, "x." + HEX))
        .allMatch(text -> AuthorizationCode.parse(text).isEmpty());
  }

  @Test
  void aClientIdHasUpToAHundredPrintableCharacters() {
    assertThat(ClientId.parse("x".repeat(100))).isPresent();
    assertThat(Stream.of("", "x".repeat(101), "a\nb"))
        .allMatch(text -> ClientId.parse(text).isEmpty());
  }

  @Test
  void memberAndRegionIdsAreUpToTenDigits() {
    assertThat(MemberId.parse("0")).contains(new MemberId(0));
    assertThat(RegionId.parse("9999999999")).contains(new RegionId(9_999_999_999L));
    assertThat(Stream.of("", "-1", "+1", "1 ", "10000000000"))
        .allMatch(text -> MemberId.parse(text).isEmpty() && RegionId.parse(text).isEmpty());
  }

  @Test
  void aChallengeHasTheFormOfItsMethod() {
    CodeChallenge.Method hashed = CodeChallenge.Method.named("S256").orElseThrow();
    CodeChallenge.Method plain = CodeChallenge.Method.named("plain").orElseThrow();

    assertThat(CodeChallenge.Method.named("s256")).isEmpty();
    assertThat(
            IntStream.of(42, 43, 44, 128, 129)
                .filter(length -> CodeChallenge.parse(hashed, "x".repeat(length)).isPresent()))
        .containsExactly(43);
    assertThat(
            IntStream.of(42, 43, 44, 128, 129)
                .filter(length -> CodeChallenge.parse(plain, "x".repeat(length)).isPresent()))
        .containsExactly(43, 44, 128);
  }

  @Test
  void aRedirectUriHoldsEveryPrintableCharacterButTheSpace() {
    assertThat(UriRules.flawAsRedirect("https://example.org/!~")).isEmpty();
    assertThat(UriRules.flawAsRedirect("https://example.org/a b")).contains(Flaw.Kind.NOT_ASCII);
    assertThatThrownBy(() -> new RedirectUri("https://example.org/a b"))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
