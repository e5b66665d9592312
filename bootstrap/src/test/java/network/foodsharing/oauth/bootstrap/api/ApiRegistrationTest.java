package network.foodsharing.oauth.bootstrap.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApi;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import network.foodsharing.oauth.domain.api.ApiSettings;
import network.foodsharing.oauth.domain.api.ResourceUri;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.registration.FlawedInput;
import network.foodsharing.oauth.domain.registration.HistoryEntry;
import network.foodsharing.oauth.domain.secret.RandomHex;
import network.foodsharing.oauth.persistence.client.MariaDbClients;
import network.foodsharing.oauth.persistence.client.MariaDbRegistrations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiRegistrationTest extends OnTheDemo {
  private final AdminApi admin = new AdminApi(server);
  private final TestApi api = TestApi.on(server);

  @ParameterizedTest
  @CsvSource({
    "/baskets, scheme",
    "https://api.example.org/#top, fragment",
    "https://api.example.org/a b, space",
    "https://api.example.org/%zz, well-formed"
  })
  void aResourceUriIsAbsoluteAndHasNoFragment(String uri, String cause) {
    assertRefused(app, "'resource_uri': '" + uri + "'", "resource_uri", cause);
  }

  @Test
  void anApiIsConfidentialAndUniqueAndAListNamesOnlyApis() {
    assertRefused(
        TestApp.withoutSecret(server, TestApp.CALLBACK),
        "'resource_uri': 'urn:example:public'",
        "resource_uri",
        "confidential");
    assertRefused(app, "'resource_uri': '" + api.uri() + "'", "resource_uri", "another API");
    assertRefused(
        app, "'allowed_resources': ['" + api.uri() + "/']", "allowed_resources", "no client");
    assertRefused(api.client(), "'resource_uri': null", "grant_types", "authorization_code");
  }

  @Test
  void ofManyWhoTakeOneUriAtOnceOneGetsIt() {
    List<Reply> replies =
        Unchecked.race(
            6,
            () ->
                admin.call(
                    "POST",
                    "",
                    AdminApi.client(
                        "api-" + RandomHex.ofBytes(4),
                        "'resource_uri': '" + api.uri() + "/raced'")));

    assertThat(replies).filteredOn(reply -> reply.status() == 201).hasSize(1);
    assertThat(replies)
        .filteredOn(reply -> reply.status() != 201)
        .allSatisfy(reply -> assertThat(reply.body()).contains("another API"));
  }

  @Test
  void aUriThatIsGivenUpLeavesTheApisOwnListAndShowsInOthersHistory() {
    TestApi.allow(app, api);
    TestApi.allow(api.client(), api);
    api.change("'resource_uri': '" + api.uri() + "/v2'");

    assertThat(admin.call("GET", "/" + api.client().id(), null).json().get("allowed_resources"))
        .isEmpty();
    assertThat(
            new MariaDbRegistrations(server.database())
                .historyOf(new ClientId(app.id()))
                .get(0)
                .edits()
                .all())
        .containsExactly(new HistoryEntry.Edit("allowed_resources", List.of(api.uri()), List.of()));
  }

  @Test
  void theFormSavesAnApiWithoutAGrantTypeOrARedirectUri() {
    Agent orga = Agent.loggedIn(TestMember.orga(server));
    String page = server.url("/admin/oauthclients/" + api.client().id());
    Reply form = orga.open(page + "/edit").isOk();
    assertThat(
            form.html().select("[name=grant_types][checked], [value=authorization_code][selected]"))
        .isEmpty();

    orga.submit(form, "form:has([name=resource_uri])", "resource_uri", api.uri() + "/v2");
    assertThat(admin.call("GET", "/" + api.client().id(), null).json("resource_uri"))
        .isEqualTo(api.uri() + "/v2");
    assertThat(orga.open(page).isOk().text()).contains(api.uri() + "/v2");
    assertThat(orga.open(page).html().select("#never-used")).isEmpty();
  }

  private void assertRefused(TestApp client, String members, String... words) {
    Reply reply = admin.patch(client.id(), members);
    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.body()).contains(words);
  }

  @Test
  void anApiThatGoesWhileItIsBeingListedStaysOffTheList() {
    Client read = new MariaDbClients(server.database()).find(new ClientId(app.id())).orElseThrow();
    Client next =
        read.reconfigure(
            read.settings()
                .with(ApiSettings.ALLOWED_RESOURCES, List.of(new ResourceUri(api.uri()))),
            Optional.empty(),
            server.clock.instant());
    api.delete();

    assertThatThrownBy(
            () ->
                new MariaDbRegistrations(server.database())
                    .replace(next, HistoryEntry.ofChanging(read, next).orElseThrow()))
        .isInstanceOf(FlawedInput.class);
    assertThat(admin.call("GET", "/" + app.id(), null).json().get("allowed_resources")).isEmpty();
  }

  @Test
  void theUriOfAnApiThatAnOlderReleaseDeletedPassesOnWithoutItsCallers() {
    TestApi.allow(app, api);
    server.sql("DELETE FROM oidc_client WHERE id = ?", api.client().id());

    TestApi.named(api.uri(), server);

    app.call("/oauth/token", Map.of("grant_type", "client_credentials"))
        .isError(400, "invalid_target");
  }

  @Test
  void manyApisOfOneAppCanBeDeletedAtOnce() {
    List<TestApi> all = Stream.generate(() -> TestApi.on(server)).limit(10).toList();
    TestApi.allow(app, all.toArray(TestApi[]::new));
    Queue<TestApi> left = new ConcurrentLinkedQueue<>(all);

    assertThat(
            Unchecked.race(
                all.size(),
                () -> admin.call("DELETE", "/" + left.remove().client().id(), null).status()))
        .containsOnly(200);
    assertThat(admin.call("GET", "/" + app.id(), null).json().get("allowed_resources")).isEmpty();
  }

  @Test
  void listingAnApiAndDeletingItAtOnceLeaveItOnNoList() {
    List<TestApp> apps = Stream.generate(() -> TestApp.confidential(server)).limit(7).toList();
    Queue<Supplier<Reply>> steps = new ConcurrentLinkedQueue<>();
    apps.forEach(
        one ->
            steps.add(() -> admin.patch(one.id(), "'allowed_resources': ['" + api.uri() + "']")));
    steps.add(() -> admin.call("DELETE", "/" + api.client().id(), null));

    assertThat(Unchecked.race(steps.size(), () -> steps.remove().get().status()))
        .isSubsetOf(200, 400);
    assertThat(
            server.query(
                "SELECT id FROM oidc_client WHERE NOT deleted AND INSTR(settings, ?)", api.uri()))
        .isEmpty();
  }

  /** An ordinary token's audience is its client's id, which an imported app spells in any case. */
  @Test
  void noClientsIdIsAnotherClientsResourceUri() {
    String first = "urn:example:" + RandomHex.ofBytes(4);
    String second = "urn:example:" + RandomHex.ofBytes(4);
    TestApi.named(first, server);
    assertThat(admin.call("POST", "", AdminApi.client(second, "")).status()).isEqualTo(201);

    assertThat(admin.call("POST", "", AdminApi.client(first.replace("urn", "URN"), "")).body())
        .contains("identifier", "is taken");
    assertThat(
            admin
                .call("POST", "", AdminApi.client(first + "-2", "'resource_uri': '" + second + "'"))
                .body())
        .contains("resource_uri", "id of another client");
    assertRefused(app, "'resource_uri': '" + second + "'", "resource_uri", "id of another client");
    admin.patch(second, "'resource_uri': '" + second + "'").isOk();
  }

  @Test
  void anAdminIsToldWhatAStepDoesToAnApisCallersAndAMachinesTokens() {
    Agent orga = Agent.loggedIn(TestMember.orga(server));
    String ofApi = server.url("/admin/oauthclients/" + api.client().id());
    String ofMachine = server.url("/admin/oauthclients/" + app.id());

    assertThat(orga.open(ofApi + "/delete").html().select("#callers")).hasSize(1);
    assertThat(orga.open(ofApi + "/deactivate").html().select("#callers")).hasSize(1);
    assertThat(orga.open(ofMachine + "/secret").html().select("#machine")).hasSize(1);
    assertThat(orga.open(ofApi + "/secret").html().select("#callers, #machine")).isEmpty();
    assertThat(orga.open(ofMachine + "/delete").html().select("#callers")).isEmpty();
  }
}
