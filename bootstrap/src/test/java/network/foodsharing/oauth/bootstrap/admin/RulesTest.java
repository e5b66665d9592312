package network.foodsharing.oauth.bootstrap.admin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What follows from a declaration, shown on the three rules. */
class RulesTest extends OnTheDemo {
  private final AdminApi api = new AdminApi(server);
  private final Agent orga = Agent.loggedIn(TestMember.orga(server));
  private final String own = "/" + app.id();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'minimum_role': 'ambassador' | ab der Rolle Botschafter:in | niedriger als Botschafter:in",
        "'require_second_factor': true | Zwei-Faktor-Authentifizierung ein | keine Authenticator-App",
        "'blocked_member_ids': ['ID', 7] | gesperrt | Liste der gesperrten"
      })
  void aRuleHoldsAtEveryStepAndHasItsOwnWords(String rule, String toMember, String toAdmin) {
    String change = rule.replace("ID", "" + member.id());
    List<Reply> tokens = List.of(signIn(), signIn(), signIn());
    String code = app.code(browser, member);
    assertThat(api.call("PATCH", own + "?dry_run=true", "{" + change + "}").json("signs_out"))
        .isEqualTo("1");

    api.patch(app.id(), change).isOk();

    app.exchange(code).isError(400, "invalid_grant");
    app.refresh(tokens.get(0)).isError(400, "invalid_grant");
    app.userinfo(tokens.get(1)).isError(401, "invalid_token");
    assertThat(app.introspect(tokens.get(2).json("access_token")).json("active"))
        .isEqualTo("false");
    assertThat(authorize("prompt", "none").returned("error")).isEqualTo("access_denied");
    Reply refusal = authorize();
    assertThat(refusal.status()).isEqualTo(403);
    assertThat(refusal.text()).contains(toMember).doesNotContain("{{", "required regions");
    assertThat(page(own + "?member=" + member.id()).html().select("#verdict").text())
        .contains(toAdmin);
  }

  @Test
  void theApiShowsDefaultsTakesValuesAndNamesEachBadField() {
    assertThat(rules()).isEqualTo("\"foodsharer\" false []");
    api.patch(
            app.id(),
            "'minimum_role': 'orga', 'require_second_factor': true, 'blocked_member_ids': ['9', 7, 9]")
        .isOk();
    api.patch(app.id(), "'name': 'Renamed'").isOk();
    assertThat(rules()).isEqualTo("\"orga\" true [7,9]");

    Reply bad =
        api.patch(
            app.id(),
            "'minimum_role': 'site_admin', 'require_second_factor': 'yes', 'blocked_member_ids': ['max', -1]");
    assertThat(bad.json().at("/fields/minimum_role/0").asText())
        .contains("site_admin", "store_manager");
    assertThat(bad.json().at("/fields/require_second_factor")).hasSize(1);
    assertThat(bad.json().at("/fields/blocked_member_ids")).hasSize(2);
    assertThat(
            api.patch(
                    app.id(),
                    "'blocked_member_ids': " + IntStream.rangeClosed(1, 1001).boxed().toList())
                .body())
        .contains("more than 1000 entries");

    api.patch(
            app.id(),
            "'minimum_role': null, 'require_second_factor': false, 'blocked_member_ids': []")
        .isOk();
    assertThat(
            server.query("SELECT id FROM oidc_client WHERE id = ? AND settings IS NULL", app.id()))
        .hasSize(1);
  }

  @Test
  void theFormWarnsSavesAndTheHistoryTells() {
    signIn();
    Reply form = page(own + "/edit");
    assertThat(form.html().select("details"))
        .hasSizeGreaterThan(1)
        .noneMatch(section -> section.hasAttr("open"));
    assertThat(form.html().select("details #minimum_role, details #include_subregions")).isEmpty();

    Reply question =
        orga.submit(
            form,
            "#save",
            "minimum_role",
            "store_manager",
            "blocked_member_ids",
            "9\r\n7",
            "require_pkce",
            "true");
    assertThat(question.html().select("#signs-out").text()).contains("1 von 1");
    Reply saved = orga.submit(question, "#confirm");

    assertThat(saved.html().selectFirst(".history li").text())
        .contains("Mindestrolle: Foodsharer:in (alle) → Betriebsverantwortliche:r", "7, 9");
    Reply again = page(own + "/edit");
    assertThat(again.html().select("#minimum_role [selected]").val()).isEqualTo("store_manager");
    assertThat(again.html().select("details[open] [name]").eachAttr("name"))
        .contains("require_pkce")
        .doesNotContain("backchannel_logout_uri");
  }

  @Test
  void membersAdmittedGoesByTheRules() {
    int region = member.id();
    server.sql("INSERT INTO fs_bezirk VALUES (?, NULL, 'Counted', 1)", region);
    List<TestMember> all =
        IntStream.range(0, 4).mapToObj(count -> TestMember.create(server, region)).toList();
    all.get(0).set("rolle", 0);
    all.get(1).delete();
    api.patch(app.id(), "'required_region_ids': [" + region + "], 'minimum_role': 'foodsaver'")
        .isOk();
    assertThat(page(own).html().select("#admitted").text()).isEqualTo("2");
    api.patch(app.id(), "'blocked_member_ids': [" + all.get(2).id() + "]").isOk();
    assertThat(page(own).html().select("#admitted").text()).isEqualTo("1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"later\":{\"value\":[\"x\"],\"restricts\":false} | 200",
        "\"later\":{\"value\":[\"x\"],\"restricts\":true} | 503",
        "\"minimum_role\":{\"value\":[\"later\"],\"restricts\":true} | 503"
      })
  void anUnknownSettingIsKeptAndShutsItsClientOnlyIfItRestricts(String entry, int status) {
    Reply tokens = signIn();
    app.set("settings", "{" + entry + "}");

    orga.submit(page(own + "/edit"), "#save", "blocked_member_ids", "7").isOk();

    assertThat(server.query("SELECT settings FROM oidc_client WHERE id = ?", app.id()))
        .containsExactly(
            "{" + entry + ",\"blocked_member_ids\":{\"value\":[\"7\"],\"restricts\":true}}");
    assertThat(app.userinfo(tokens).status()).isEqualTo(status);
    app.set("settings", null).userinfo(tokens).isOk();
  }

  @Test
  void unknownScopesAndGrantTypesAreKeptAndHarmNothing() {
    app.set("scopes", "openid later").set("grant_types", "AUTHORIZATION_CODE LATER");
    api.patch(app.id(), "'scopes': ['openid', 'email']").isOk();
    signIn("scope", "openid email");
    assertThat(
            server.query(
                "SELECT CONCAT(scopes, ', ', grant_types) FROM oidc_client WHERE id = ?", app.id()))
        .containsExactly("openid email later, AUTHORIZATION_CODE LATER");
  }

  @Test
  void neitherAnOlderNodesFormNorABlankStringLiftsARule() {
    api.patch(
            app.id(),
            "'minimum_role': 'orga', 'require_second_factor': true, 'blocked_member_ids': [7]")
        .isOk();
    orga.submit(
            page(own + "/edit"),
            "#save",
            "name",
            "Renamed",
            "fields",
            null,
            "minimum_role",
            null,
            "require_second_factor",
            null,
            "blocked_member_ids",
            null)
        .isOk();
    assertThat(
            api.patch(app.id(), "'minimum_role': '', 'blocked_member_ids': [' ']")
                .json()
                .get("fields"))
        .hasSize(2)
        .allMatch(field -> field.toString().contains("blank"));
    assertThat(rules()).isEqualTo("\"orga\" true [7]");

    orga.submit(
            page(own + "/edit"), "#save", "require_second_factor", null, "blocked_member_ids", "")
        .isOk();
    assertThat(rules()).isEqualTo("\"orga\" false []");
  }

  @Test
  void aValueFromALaterReleaseGivesWayWhenAnAdminNamesItsSetting() {
    app.set("settings", "{\"minimum_role\":{\"value\":[\"later\"],\"restricts\":true}}");
    assertThat(page(own + "/edit").html().select("#minimum_role")).isEmpty();
    api.patch(app.id(), "'minimum_role': null").isOk();
    assertThat(page(own).html().selectFirst(".history li").text())
        .contains("Mindestrolle: ? → Foodsharer");
    signIn();
  }

  private String rules() {
    JsonNode client = api.call("GET", own, null).json();
    return client.get("minimum_role")
        + " "
        + client.get("require_second_factor")
        + " "
        + client.get("blocked_member_ids");
  }

  private Reply page(String route) {
    return orga.open(server.url("/admin/oauthclients" + route));
  }
}
