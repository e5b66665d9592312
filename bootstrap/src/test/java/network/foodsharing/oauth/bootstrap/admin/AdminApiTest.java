package network.foodsharing.oauth.bootstrap.admin;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import network.foodsharing.oauth.domain.secret.Digest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdminApiTest extends OnTheDemo {
  private final AdminApi api = new AdminApi(server);
  private final String id = "new-" + member.id();

  @Test
  void aNewClientWorksWithItsSecretWhichIsNeverShownOrStored() {
    Reply created =
        api.call(
            "POST",
            "",
            "\uFEFF" + AdminApi.client(id, "'required_region_ids': ['741', 1567, 741]"));
    assertThat(created.status()).isEqualTo(201);
    assertThat(created.json().get("required_region_ids")).hasToString("[741,1567]");
    new TestApp(server, id, created.json("secret"), TestApp.CALLBACK).signIn(browser, member);

    Reply list = api.call("GET", "", null);
    assertThat(list.body()).doesNotContain("secret", created.json("secret"));
    assertThat(list.json().findValuesAsText("identifier"))
        .containsSubsequence(id, app.id(), "demo-server");
    assertThat(server.query("SELECT secret FROM oidc_client WHERE id = ?", id))
        .containsExactly(Digest.of(created.json("secret")).hex());
    assertThat(
            api.call("POST", "", AdminApi.client(id + "-public", "'confidential': false"))
                .json()
                .has("secret"))
        .isFalse();
  }

  @Test
  void everyBadFieldIsNamedAtOnceAndNothingIsSaved() {
    Reply refused =
        api.call(
            "POST",
            "",
            "{'identifier': '"
                + app.id().toUpperCase(Locale.ROOT)
                + "', 'name': 5, 'confidential': 'yes', 'redirect_uri': [],"
                + " 'redirect_uris': ['https://a.example', 'http://a.example'], 'scopes': ['email'], 'grant_types': 'authorization_code', 'required_region_ids': [99999]}");
    assertThat(refused.isError(400, "invalid_request").json().get("fields").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder(
            "identifier",
            "name",
            "confidential",
            "redirect_uri",
            "redirect_uris",
            "scopes",
            "grant_types",
            "required_region_ids");
    assertThat(refused.json().at("/fields/redirect_uris/0").asText())
        .startsWith("entry 2 must use https");

    assertThat(
            api.patch(
                    app.id(),
                    "'name': 'Changed', 'identifier': 'x', 'regenerate_secret': 2, 'keep_old_secret_hours': 721")
                .json()
                .get("fields")
                .fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder("identifier", "regenerate_secret", "keep_old_secret_hours");
    assertThat(api.call("GET", "/" + app.id(), null).json("name")).isEqualTo("Test app");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'name': | malformed JSON at line 1",
        "{} x | malformed JSON",
        "[] | JSON object",
        "\"\" | JSON object",
        "{'name': 'a', 'name': 'b'} | repeats a field"
      })
  void aBodyThatIsNotOneJsonObjectSaysSo(String body, String words) {
    assertThat(
            api.call("PATCH", "/" + app.id(), body)
                .isError(400, "invalid_request")
                .json("error_description"))
        .contains(words);
  }

  @Test
  void patchesAtOnceEachKeepTheirFieldAndIfMatchRefusesAStaleOne() {
    String tag = api.call("GET", "/" + app.id(), null).header("ETag");
    List<String> keys =
        List.of("require_pkce", "allow_plain_pkce", "include_subregions", "ambassadors_only");
    Queue<String> flags = new LinkedBlockingQueue<>(keys);
    Unchecked.race(4, () -> api.patch(app.id(), "'" + flags.remove() + "': true").isOk());

    Reply client = api.call("GET", "/" + app.id(), null);
    assertThat(
            Stream.concat(keys.stream(), Stream.of("confidential", "active", "claims_in_id_token"))
                .map(client.json()::get))
        .allMatch(JsonNode::booleanValue);
    api.call("PATCH", "/" + app.id(), "{'name': 'Late'}", "If-Match", tag).isError(412, "outdated");
    api.call("PATCH", "/" + app.id(), "{'name': 'In time'}", "If-Match", client.header("ETag"))
        .isOk();
  }

  @Test
  void theOldSecretWorksForItsHoursAndEachNewOneEndsAnEarlierOverlap() {
    TestApp second =
        withSecret(api.patch(app.id(), "'regenerate_secret': true, 'keep_old_secret_hours': 2"));
    assertThat(statuses(app, second)).containsExactly(200, 200);
    pass(Duration.ofHours(2));
    assertThat(statuses(app, second)).containsExactly(401, 200);

    TestApp third =
        withSecret(api.patch(app.id(), "'regenerate_secret': true, 'keep_old_secret_hours': 2"));
    TestApp fourth = withSecret(api.patch(app.id(), "'regenerate_secret': true"));
    assertThat(statuses(second, third, fourth)).containsExactly(401, 401, 200);
    assertThat(
            api.patch("demo-app", "'regenerate_secret': true")
                .isError(400, "invalid_request")
                .body())
        .contains("regenerate_secret");
  }

  @Test
  void aDeletedAndRecreatedIdInheritsNothing() {
    Reply tokens = signIn();
    api.call("DELETE", "/" + app.id(), null).isOk();
    api.call("GET", "/" + app.id(), null).isError(404, "not_found");
    TestApp again = withSecret(api.call("POST", "", AdminApi.client(app.id(), "")));

    app.refresh(tokens).isError(401, "invalid_client");
    again.refresh(tokens).isError(400, "invalid_grant");
    again.userinfo(tokens).isError(401, "invalid_token");
    assertThat(authorize().isConsent()).isTrue();
  }

  private TestApp withSecret(Reply reply) {
    return new TestApp(server, app.id(), requireNonNull(reply.json("secret")), app.redirectUri());
  }

  private static List<Integer> statuses(TestApp... apps) {
    return Arrays.stream(apps).map(each -> each.introspect("x").status()).toList();
  }
}
