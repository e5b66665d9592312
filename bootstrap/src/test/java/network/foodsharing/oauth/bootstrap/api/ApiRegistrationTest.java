package network.foodsharing.oauth.bootstrap.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApi;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.registration.HistoryEntry;
import network.foodsharing.oauth.domain.secret.RandomHex;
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
}
