package network.foodsharing.oauth.bootstrap.admin;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupFormTest extends OnTheDemo {
  private final AdminApi api = new AdminApi(server);
  private final Agent orga = Agent.loggedIn(TestMember.orga(server));

  @ParameterizedTest
  @CsvSource({
    "'', members, 741, fehlt der Name",
    "admin, ambassadors, , hake ihn an",
    "admin, role-foodsaver, 741, in allen Bezirken"
  })
  void halfAnEntryIsNeitherSavedNorLost(String name, String who, String region, String lack) {
    Reply again =
        orga.submit(
            page("/edit"),
            "#save",
            "name",
            "Renamed",
            "group_name",
            name,
            "group_who",
            who,
            "group_region",
            region);

    assertThat(again.html().select("details[open] #group-lack").text()).contains(lack);
    assertThat(
            again
                .html()
                .select("#name, #group_name, #group_who [selected], [name=group_region][checked]")
                .eachAttr("value"))
        .isEqualTo(Stream.of("Renamed", name, who, region).filter(Objects::nonNull).toList());
    assertThat(stored("name")).isEqualTo("\"Test app\"");
  }

  @Test
  void aNewClientKeepsTicksAcrossSearchesAndSavesThem() {
    String id = app.id() + "-new";
    Reply first =
        orga.submit(
            orga.open(server.url("/admin/oauthclients/-/new")),
            "#save",
            "identifier",
            id,
            "name",
            "New",
            "redirect_uris",
            TestApp.CALLBACK,
            "group_name",
            " team ",
            "group_search",
            "Köln");
    Reply second = orga.submit(first, "#save", "group_region", "741", "group_search", "Ehrenfeld");
    orga.submit(second, "#save", "group_region", "1567").isOk();

    JsonNode saved = api.call("GET", "/" + id, null).json();
    assertThat(saved.get("group_mappings"))
        .hasToString("{\"team\":[\"region-741\",\"region-1567\"]}");
    assertThat(saved.get("scopes").toString()).contains("groups");
  }

  @Test
  void removingAnEntryWarnsAndTheHistoryTells() {
    api.patch(
            app.id(),
            "'scopes': ['openid', 'groups'], 'group_mappings': {'<b>\\'a=': ['region-741'], 'board': ['role-orga']}")
        .isOk();
    String before = stored("group_mappings");
    signIn("scope", "openid groups");
    orga.submit(page("/edit"), "#save", "name", "Renamed").isOk();
    assertThat(stored("group_mappings")).isEqualTo(before);

    Reply question =
        orga.submit(
            page("/edit"),
            "#save",
            "group_mappings",
            null,
            "group_name",
            "savers",
            "group_who",
            "role-foodsaver");
    assertThat(question.html().select("#signs-out").text()).contains("1 von 1");
    Reply saved = orga.submit(question, "#confirm");

    assertThat(stored("group_mappings")).isEqualTo("{\"savers\":[\"role-foodsaver\"]}");
    assertThat(saved.html().selectFirst(".history li").text())
        .contains("<b>\"a= = region-741 (Köln), board = role-orga → savers = role-foodsaver");
  }

  @Test
  void aNameThatIsTooLongIsRefusedAndStaysInTheForm() {
    Reply again =
        orga.submit(
            page("/edit"), "#save", "group_name", "x".repeat(101), "group_who", "role-orga");

    assertThat(again.status()).isEqualTo(400);
    assertThat(again.html().select("details[open] #group_mappings .problem").text())
        .contains("1 bis 100");
    assertThat(again.html().select("[name=group_mappings]")).hasSize(1);
  }

  @Test
  void thePageSaysThatMappingsWithoutTheScopeDoNothing() {
    api.patch(app.id(), "'group_mappings': {'team': ['region-741']}").isOk();

    assertThat(page("").html().select("#mappings").text())
        .contains("team: Mitglieder von Köln", "nicht angehakt");
  }

  @Test
  void whatTheAppSeesIsWhatUserinfoSaysAndNoGrantIsMade() {
    member.set("name", "<i>Jürgen");
    api.patch(
            app.id(),
            "'scopes': ['openid', 'email', 'regions', 'groups'], 'username_style': 'ascii', 'group_mappings': {'team': ['region-741'], 'board': ['role-orga']}")
        .isOk();

    Map<String, List<String>> seen =
        look().html().select("#claims dt").stream()
            .collect(
                toMap(
                    Element::text, claim -> claim.nextElementSibling().select("code").eachText()));

    assertThat(look().html().select("#claims dt:has(+ dd .note)").text())
        .isEqualTo("preferred_username");
    assertThat(server.query("SELECT id FROM oidc_grant WHERE client_id = ?", app.id())).isEmpty();
    JsonNode real = app.userinfo(signIn("scope", "openid email regions groups")).json();
    assertThat(seen)
        .containsEntry("groups", List.of("team"))
        .isEqualTo(
            real.propertyStream()
                .collect(toMap(Map.Entry::getKey, claim -> texts(claim.getValue()))));
  }

  @Test
  void nothingIsShownUnaskedOrOfARefusedMember() {
    assertThat(page("?member=" + member.id()).text()).doesNotContain(member.email());
    api.patch(app.id(), "'minimum_role': 'orga'").isOk();

    assertThat(look().text()).contains("erfährt nichts").doesNotContain(member.email());
  }

  private static List<String> texts(JsonNode value) {
    return value.isArray()
        ? value.valueStream().map(JsonNode::asText).toList()
        : List.of(value.asText());
  }

  private Reply look() {
    return page("?claims=1&member=" + member.id());
  }

  private Reply page(String rest) {
    return orga.open(server.url("/admin/oauthclients/" + app.id() + rest)).isOk();
  }

  private String stored(String field) {
    return api.call("GET", "/" + app.id(), null).json().get(field).toString();
  }
}
