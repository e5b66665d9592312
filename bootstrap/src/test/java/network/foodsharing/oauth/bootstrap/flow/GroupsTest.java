package network.foodsharing.oauth.bootstrap.flow;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupsTest extends OnTheDemo {
  private static final String WITH_SCOPE = "'scopes': ['openid', 'groups']";
  private static final String[] ASKING = {"scope", "openid groups"};
  private static final String MAPPINGS =
      "{'admin': ['ambassador-1567', 'role-orga'], 'team Köln': ['region-741']}";

  private final AdminApi api = new AdminApi(server);

  @Test
  void aClientWithoutTheScopeHasItIgnoredAndNothingStoresTheWord() {
    Reply tokens = signIn("scope", "openid groups", "claims", "{\"userinfo\":{\"groups\":null}}");

    assertThat(tokens.json("scope")).isEqualTo("openid");
    assertThat(app.userinfo(tokens).json().has("groups")).isFalse();
    assertThat(
            server.query(
                "SELECT scopes FROM oidc_grant WHERE client_id = ? UNION SELECT scopes FROM oidc_consent WHERE client_id = ?",
                app.id(),
                app.id()))
        .containsExactly("openid");
    api.patch(app.id(), WITH_SCOPE).isOk();
    assertThat(app.refresh(tokens, ASKING).isOk().json("scope")).isEqualTo("openid");
  }

  @Test
  void byDefaultTheyAreTheRegionsAndLeavingOneEndsNothing() {
    api.patch(app.id(), WITH_SCOPE).isOk();
    becomeAmbassador();
    server.sql("INSERT INTO fs_foodsaver_has_bezirk VALUES (?, 1566, 0)", member.id());
    assertThat(browser.logIn(authorize(ASKING), member.email()).text()).contains("Deine Gruppen");
    Reply tokens = signIn("scope", "openid", "claims", "{\"id_token\":{\"groups\":null}}");

    assertThat(groupsIn(tokens)).containsExactly("region-741", "ambassador-1567");
    assertThat(browser.open(server.url("/oauth/apps")).text()).contains("Deine Gruppen");
    member.leaveRegions();
    resign();
    assertThat(groupsIn(app.refresh(tokens))).isEmpty();
  }

  @Test
  void losingAMappedGroupEndsTheGrantAtEveryCallAndANewSignInWorks() {
    map(MAPPINGS);
    becomeAmbassador();
    List<Reply> tokens = Stream.generate(() -> signIn(ASKING)).limit(4).toList();
    Reply unaware = signIn("scope", "openid");
    String code = app.code(browser, member, ASKING);
    assertThat(groupsIn(tokens.get(0))).containsExactly("admin", "team Köln");

    resign();

    app.refresh(tokens.get(0)).isError(400, "invalid_grant");
    app.userinfo(tokens.get(1)).isError(401, "invalid_token");
    assertThat(app.introspect(tokens.get(2).json("access_token")).json("active"))
        .isEqualTo("false");
    assertThat(app.introspect(tokens.get(3).json("refresh_token")).json("active"))
        .isEqualTo("false");
    app.refresh(unaware).isOk();
    assertThat(groupsIn(app.exchange(code))).containsExactly("team Köln");
    assertThat(groupsIn(signIn(ASKING))).containsExactly("team Köln");
    becomeAmbassador();
    tokens.forEach(ended -> app.refresh(ended).isError(400, "invalid_grant"));
  }

  @Test
  void aGainedGroupShowsOnceARefreshHasRecordedIt() {
    map(MAPPINGS);
    Reply first = signIn(ASKING);
    app.refresh(first).isOk();
    member.set("rolle", 5);

    Reply repeated = app.refresh(first);
    assertThat(groupsIn(repeated)).containsExactly("team Köln");
    Reply next = app.refresh(repeated);
    assertThat(groupsIn(next)).containsExactly("admin", "team Köln");
    becomeAmbassador();
    member.set("rolle", 3);
    app.userinfo(next).isOk();
    resign();
    app.userinfo(next).isError(401, "invalid_token");
  }

  @Test
  void groupsThatOnlyUserinfoShowsAreWatchedEvenOnceTheScopeIsTakenAway() {
    map(MAPPINGS);
    api.patch(app.id(), "'claims_in_id_token': false").isOk();
    Reply tokens = signIn(ASKING);
    assertThat(app.idToken(tokens).getClaim("groups")).isNull();
    assertThat(app.userinfo(tokens).json().get("groups")).hasToString("[\"team Köln\"]");

    api.patch(app.id(), "'scopes': ['openid']").isOk();
    Reply next = app.refresh(tokens, ASKING).isOk();
    assertThat(app.userinfo(tokens).isOk().json().has("groups")).isFalse();
    member.leaveRegions();
    app.refresh(next).isError(400, "invalid_grant");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'team Köln': ['role-foodsaver'], 'new': ['region-741']} | 0",
        "{'team Köln': ['region-1567']} | 1",
        "{'Team Köln': ['region-741']} | 1",
        "{} | 1",
        "null | 1"
      })
  void aChangeOfMappingsSignsOutThoseWhomTheDryRunCounts(String changed, int signsOut) {
    map(MAPPINGS);
    Reply tokens = signIn(ASKING);

    assertThat(
            api.call(
                    "PATCH",
                    "/" + app.id() + "?dry_run=true",
                    "{'group_mappings': " + changed + "}")
                .json("signs_out"))
        .isEqualTo("" + signsOut);
    map(changed);
    assertThat(app.refresh(tokens).status()).isEqualTo(signsOut == 0 ? 200 : 400);
  }

  @Test
  void groupsThatAreAddedWhileTheAppRefreshesEndNothing() {
    map(MAPPINGS);
    Reply tokens = signIn(ASKING);
    AtomicInteger turns = new AtomicInteger();

    Unchecked.race(
        4,
        () -> {
          boolean admin = turns.getAndIncrement() == 0;
          return IntStream.rangeClosed(1, 10)
              .mapToObj(
                  count ->
                      admin
                          ? map(
                              many(count, "role-foodsaver")
                                  .replace("}", ", 'team Köln': ['region-741']}"))
                          : app.refresh(tokens))
              .toList();
        });

    app.userinfo(tokens).isOk();
  }

  @Test
  void theApiShowsWhatItTookAndAHundredLongNamesFitAGrant() {
    assertThat(shown()).isEqualTo("{}");
    map("{'a=b': ['role-orga', 'region-741', 'role-orga']}");
    assertThat(shown()).isEqualTo("{\"a=b\":[\"role-orga\",\"region-741\"]}");

    map(many(100, "region-741").replace("name", "🥕".repeat(97)));
    api.patch(app.id(), "'claims_in_id_token': false").isOk();
    assertThat(app.userinfo(signIn(ASKING)).json().get("groups")).hasSize(100);
    assertThat(api.patch(app.id(), "'group_mappings': " + many(101, "region-741")).body())
        .contains("more than 100 names");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "[] | must be an object", "'' | must be an object",
            "{'a': 'role-orga'} | must be an object",
        "{'a': []} | one or more", "{'a': [741]} | strings",
            "{'a=role-orga\\nb': ['role-orga']} | one line",
        "{'a': ['b=role-orga']} | equals sign", "{' ': ['role-orga']} | needs names",
            "{'a\\tb': ['role-orga']} | needs names",
        "{'a': ['']} | none of", "{'a': ['role-boss']} | role-store_manager",
            "{'a': ['region-Köln']} | region-Köln",
        "{'a': ['ambassador-99999999']} | does not exist: 99999999"
      })
  void badMappingsAreRefusedWithTheirCause(String mappings, String cause) {
    assertThat(
            api.patch(app.id(), "'group_mappings': " + mappings)
                .json()
                .at("/fields/group_mappings/0")
                .asText())
        .contains(cause);
  }

  private Reply map(String mappings) {
    return api.patch(app.id(), WITH_SCOPE + ", 'group_mappings': " + mappings).isOk();
  }

  private static String many(int names, String entry) {
    return IntStream.range(0, names)
        .mapToObj(index -> "'name%d': ['%s']".formatted(index, entry))
        .collect(joining(", ", "{", "}"));
  }

  private String shown() {
    return api.call("GET", "/" + app.id(), null).json().get("group_mappings").toString();
  }

  /** The ID token and userinfo must agree. */
  private List<String> groupsIn(Reply tokens) {
    List<String> groups = app.idToken(tokens.isOk()).getStringListClaim("groups");
    assertThat(app.userinfo(tokens).json().get("groups")).map(JsonNode::asText).isEqualTo(groups);
    return groups;
  }

  private void becomeAmbassador() {
    server.sql(
        "INSERT INTO fs_botschafter (foodsaver_id, bezirk_id) VALUES (?, 1567)", member.id());
  }

  private void resign() {
    server.sql("DELETE FROM fs_botschafter WHERE foodsaver_id = ?", member.id());
  }
}
