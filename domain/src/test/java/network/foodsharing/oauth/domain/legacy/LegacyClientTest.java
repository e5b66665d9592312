package network.foodsharing.oauth.domain.legacy;

import static network.foodsharing.oauth.domain.Examples.CALLBACK;
import static network.foodsharing.oauth.domain.Examples.LIFETIMES;
import static network.foodsharing.oauth.domain.Examples.NOW;
import static network.foodsharing.oauth.domain.Examples.SECRET;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.client.RedirectUri;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.grant.Redemption;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.registration.ClientField;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.registration.Flaw;
import network.foodsharing.oauth.domain.registration.FlawedInput;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.session.Authentication;
import org.junit.jupiter.api.Test;

class LegacyClientTest {
  private static final PasswordHash HASH = new PasswordHash("hash");
  private static final List<String> URIS = List.of(CALLBACK);
  private static final List<String> NONE = List.of();

  @Test
  void whatCannotBeReadOrUsedStopsTheImport() {
    assertThat(old("app", true, URIS, NONE, List.of("741"), HASH).obstacle()).isEmpty();
    assertThat(old("app", false, URIS, NONE, NONE, null).obstacle()).isEmpty();
    assertThat(old("", true, URIS, NONE, NONE, HASH).obstacle())
        .contains(LegacyClient.Obstacle.UNUSABLE_ID);
    assertThat(old("app", true, URIS, NONE, NONE, null).obstacle())
        .contains(LegacyClient.Obstacle.NO_SECRET);
    assertThat(old("app", true, List.of("data:x"), NONE, NONE, HASH).obstacle())
        .contains(LegacyClient.Obstacle.NO_USABLE_REDIRECT_URI);
    assertThat(
            Stream.of(
                old("app", true, null, NONE, NONE, HASH),
                old("app", true, URIS, null, NONE, HASH),
                old("app", true, URIS, NONE, null, HASH),
                old("app", true, URIS, NONE, List.of("741", "Köln"), HASH)))
        .extracting(LegacyClient::obstacle)
        .containsOnly(Optional.of(LegacyClient.Obstacle.UNREADABLE_LIST));
  }

  @Test
  void anAddressThatDidWorkIsKeptAndADangerousOneDropped() {
    List<String> kept =
        List.of("http://example.org/", "https://*.example.org/", "https://me@example.org/");
    List<String> dropped =
        List.of(
            "javascript:x",
            "*://example.org/",
            "https://*.example.org/a b",
            "https://example.org/#x");
    LegacyClient old =
        old(
            "app",
            true,
            Stream.of(kept, dropped, kept).flatMap(List::stream).toList(),
            NONE,
            NONE,
            HASH);

    assertThat(old.droppedUris()).isEqualTo(dropped);
    assertThat(old.toClient(NOW).settings().redirectUris())
        .extracting(RedirectUri::value)
        .isEqualTo(kept);
  }

  @Test
  void theClientKeepsItsRegionsAndItsHashIfItIsConfidential() {
    Client client = old("app", true, URIS, List.of("email"), List.of("741"), HASH).toClient(NOW);

    assertThat(client.name()).isEqualTo("app");
    assertThat(client.settings().scopes().text()).isEqualTo("openid email");
    assertThat(client.settings().regionPolicy().regions()).isEqualTo(Examples.regions(741));
    assertThat(client.secret().orElseThrow().phpHashes(NOW)).containsExactly(HASH);
    assertThat(old("app", false, URIS, NONE, NONE, HASH).toClient(NOW).isConfidential()).isFalse();
  }

  @Test
  void leniencyIsForImportedClientsOnly() {
    ClientInput lenient = ClientInput.NOTHING.with(ClientField.LEGACY_LENIENCY, true);
    Client ours = Examples.client("app");

    assertThat(ClientField.LEGACY_LENIENCY.appliesTo(imported())).isTrue();
    assertThat(ClientField.LEGACY_LENIENCY.appliesTo(ours)).isFalse();
    assertThat(ClientField.NAME.appliesTo(ours)).isTrue();
    assertThat(
            Examples.registrar().change(imported(), lenient, Optional.empty(), NOW).needsOpenId())
        .isFalse();
    assertThat(
            FlawedInput.from(
                () -> Examples.registrar().change(ours, lenient, Optional.empty(), NOW)))
        .containsExactly(Flaw.of(ClientField.LEGACY_LENIENCY, Flaw.Kind.IMPORTED_ONLY));
  }

  @Test
  void aTokenBelongsToItsImportedClientInAnyCase() {
    assertThat(token("APP").belongsTo(imported())).isTrue();
    assertThat(token("other").belongsTo(imported())).isFalse();
    assertThat(token("app").belongsTo(Examples.client("app"))).isFalse();
  }

  @Test
  void anAdoptedGrantRefreshesWithItsFirstTokenAndKeepsTheAppsSpelling() {
    Authentication login = Authentication.secondHand(Examples.member(Examples.OPEN), NOW);
    Function<String, Grant> adopt =
        id -> Grant.adopt(imported(), new ClientId(id), login, Scopes.ALL, NOW.plusSeconds(1), NOW);
    Grant grant = adopt.apply("APP");

    assertThat(grant.audience().value()).isEqualTo("APP");
    assertThat(grant.member()).isEqualTo(login.member());
    assertThat(adopt.apply("app").terms().spelling()).isEmpty();
    assertThat(
            grant.refresh(imported(), grant.firstRefreshToken(), Optional.empty(), NOW, LIFETIMES))
        .isInstanceOf(Redemption.Advanced.class);
  }

  @Test
  void anIdInAnotherCaseFindsOnlyALenientClient() {
    Clients clients = Examples.clients(imported(), Examples.client("strict"));

    assertThat(clients.named(new ClientId("APP"))).contains(imported());
    assertThat(clients.named(new ClientId("strict"))).isPresent();
    assertThat(clients.named(new ClientId("STRICT"))).isEmpty();
  }

  private static LegacyToken token(String client) {
    return new LegacyToken(SECRET, client, new MemberId(1), Scopes.ALL, NOW);
  }

  private static Client imported() {
    return old("app", true, URIS, NONE, NONE, HASH).toClient(NOW);
  }

  /** Null stands for what is missing or unreadable. */
  private static LegacyClient old(
      String id,
      boolean confidential,
      List<String> uris,
      List<String> scopes,
      List<String> regions,
      PasswordHash hash) {
    return new LegacyClient(
        id,
        " ",
        confidential,
        true,
        Optional.ofNullable(uris),
        Optional.ofNullable(scopes),
        Optional.ofNullable(regions),
        Optional.ofNullable(hash),
        Optional.empty(),
        NOW);
  }
}
