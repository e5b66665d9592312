package network.foodsharing.oauth.domain.client;

import static network.foodsharing.oauth.domain.Examples.CALLBACK;
import static network.foodsharing.oauth.domain.Examples.NOW;
import static network.foodsharing.oauth.domain.Examples.SECRET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.grant.CodeChallenge;
import network.foodsharing.oauth.domain.region.RegionPolicy;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;
import org.junit.jupiter.api.Test;

class ClientRightsTest {
  private static final Optional<Secret> OLD = Optional.of(SECRET);
  private static final Secret FRESH = new Secret("fresh");

  private final Client app = Examples.client("app");

  @Test
  void onlyALenientClientMayOmitOpenidOrChangeTheCaseOfItsId() {
    Client lenient = with(true, ClientOption.LEGACY_LENIENCY);

    assertThat(app.needsOpenId()).isTrue();
    assertThat(app.answersTo(new ClientId("app"))).isTrue();
    assertThat(app.answersTo(new ClientId("APP"))).isFalse();
    assertThat(lenient.needsOpenId()).isFalse();
    assertThat(lenient.answersTo(new ClientId("APP"))).isTrue();
    assertThat(lenient.answersTo(new ClientId("other"))).isFalse();
  }

  @Test
  void aPublicClientAlwaysNeedsPkceAndPlainNeedsLeave() {
    assertThat(with(false).needsPkce()).isTrue();
    assertThat(with(true).needsPkce()).isFalse();
    assertThat(with(true, ClientOption.REQUIRE_PKCE).needsPkce()).isTrue();
    assertThat(CodeChallenge.Method.S256.isOpenTo(app)).isTrue();
    assertThat(CodeChallenge.Method.PLAIN.isOpenTo(app)).isFalse();
    assertThat(CodeChallenge.Method.PLAIN.isOpenTo(with(true, ClientOption.ALLOW_PLAIN_PKCE)))
        .isTrue();
  }

  @Test
  void aClientHasOnlyItsScopes() {
    Client client = with(true);

    assertThat(client.mayAskFor(Scopes.parse("email"))).isTrue();
    assertThat(client.mayAskFor(Scopes.parse("email regions"))).isFalse();
    assertThat(client.limit(Scopes.parse("email regions")).text()).isEqualTo("email");
  }

  @Test
  void afterLogoutOnlyAnAddressRegisteredForThatMatches() {
    assertThat(with(true).matchAfterLogout(CALLBACK + "/bye").map(MatchedUri::value))
        .contains(CALLBACK + "/bye");
    assertThat(with(true).matchAfterLogout(CALLBACK)).isEmpty();
  }

  @Test
  void aReplacedSecretWorksUntilItsOverlapEndsOrTheNextOneComes() {
    Client renewed = app.withNewSecret(FRESH, new SecretOverlap(2), NOW);
    Instant end = NOW.plus(Duration.ofHours(2));

    assertThat(renewed.authenticates(OLD, end.minusMillis(1))).isTrue();
    assertThat(renewed.overlapEnd(end.minusMillis(1))).contains(end);
    assertThat(renewed.authenticates(OLD, end)).isFalse();
    assertThat(renewed.overlapEnd(end)).isEmpty();
    assertThat(renewed.authenticates(Optional.of(FRESH), end)).isTrue();
    assertThat(renewed.withNewSecret(FRESH, new SecretOverlap(2), NOW).authenticates(OLD, NOW))
        .isFalse();
    assertThat(app.withNewSecret(FRESH, SecretOverlap.NONE, NOW).secret())
        .contains(ClientSecret.of(FRESH));
  }

  @Test
  void anOverlapLastsThirtyDaysAtMost() {
    assertThat(SecretOverlap.parse("720")).contains(new SecretOverlap(720));
    assertThat(SecretOverlap.parse("0")).contains(SecretOverlap.NONE);
    assertThat(Stream.of("721", "-1", "1h", ""))
        .allMatch(text -> SecretOverlap.parse(text).isEmpty());
    assertThatThrownBy(() -> new SecretOverlap(721)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> new SecretOverlap(-1)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aRevisionSupersedesEarlierOnesAndThoseOfANamesake() {
    Optional<String> seen = Optional.of(app.revision().tag());
    Revision next = app.reconfigure(app.settings(), Optional.empty(), NOW).revision();

    assertThat(next.number()).isEqualTo(2);
    assertThat(app.revision().supersedes(seen)).isFalse();
    assertThat(next.supersedes(seen)).isTrue();
    assertThat(next.supersedes(Optional.empty())).isFalse();
    assertThat(Revision.first(Optional.empty(), NOW.plusMillis(1)).supersedes(seen)).isTrue();
  }

  private static Client with(boolean confidential, ClientOption... options) {
    return Examples.client(
        "app",
        confidential,
        new ClientSettings(
            "App",
            true,
            List.of(new RedirectUri(CALLBACK)),
            Scopes.parse("openid email"),
            Set.of(),
            RegionPolicy.EVERYONE,
            Set.of(options),
            new LogoutUris(List.of(new RedirectUri(CALLBACK + "/bye")), Optional.empty())));
  }
}
