package network.foodsharing.oauth.bootstrap.ending;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.Crowd;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApi;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The brake before any sweep has looked. */
class BrakeOnCallsTest {
  private static final TestServer SERVER = TestServer.outside().with("OAUTH_SWEEP_INTERVAL", "1d");

  private final AdminApi api = new AdminApi(SERVER);
  private final TestApp app = TestApp.confidential(SERVER).set("region_ids", "741");
  private final TestMember bystander = TestMember.create(SERVER, 741);
  private final Agent browser = new Agent();

  @BeforeAll
  static void start() {
    SERVER.sql(
        "INSERT INTO fs_bezirk VALUES (2, NULL, 'Deutschland', 1), (741, 2, 'Köln', 1), (800, 2, 'Hamburg', 1)");
    SERVER.start();
    Unchecked.await(
        "the jobs of the start",
        () -> SERVER.admin("/prometheus").body().matches("(?s).*name=\"sweep\"} [1-9].*"));
  }

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @AfterEach
  void forgetTheClients() {
    SERVER.clock.reset();
    SERVER.sql("DELETE FROM oidc_client");
  }

  @ParameterizedTest
  @CsvSource({
    "30, 19, 400",
    "30, 20, 503",
    "200, 20, 400",
    "199, 20, 503",
    "3000, 1, 400",
    "3000, 300, 400",
    "3000, 301, 503"
  })
  void aCallCountsWhoElseIsHit(int signedIn, int hit, int status) {
    Crowd crowd = Crowd.signedInTo(app, signedIn);
    Reply tokens = app.signIn(browser, crowd.member(signedIn - 1));
    crowd.dropMemberships(hit);
    assertThat(app.refresh(tokens).status()).isEqualTo(status);
    crowd.restoreMemberships(hit);
    assertThat(app.refresh(tokens).status()).isEqualTo(status == 503 ? 200 : 400);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fs_foodsaver", "fs_foodsaver_has_bezirk", "fs_bezirk"})
  void everyCallThatWouldRestOnAnEmptyTableWaitsHoweverFewUseItsClient(String table) {
    Crowd.signedInTo(TestApp.confidential(SERVER), 20);
    app.set("region_ids", "2").set("include_subregions", true);
    Reply tokens = app.signIn(browser, bystander);
    String code = app.code(browser, bystander);

    whileEmpty(
        table,
        () -> {
          Stream.of(
                  app.refresh(tokens),
                  app.userinfo(tokens),
                  app.exchange(code),
                  app.introspect(tokens.json("access_token")),
                  app.introspect(tokens.json("refresh_token")))
              .forEach(reply -> reply.isError(503, "temporarily_unavailable"));
          assertThat(browser.open(app.authorizeUrl("prompt", "none")).status()).isEqualTo(503);
          assertThat(new Agent().walk(app.authorizeUrl(), bystander.email()).status())
              .isEqualTo(503);
        });

    app.refresh(tokens).isOk();
    app.exchange(code).isOk();
    assertThat(browser.open(app.authorizeUrl("prompt", "none")).returned("code")).isNotNull();
  }

  @Test
  void noApiRefusesOrIsToldOfNoRegionsByAnEmptyTable() {
    TestApp open = TestApp.confidential(SERVER);
    Crowd.signedInTo(open, 20);
    TestApi regional = TestApi.on(SERVER);
    regional.change("'required_region_ids': [741]");
    TestApi reader = TestApi.on(SERVER);
    reader.change("'scopes': ['openid', 'regions']");
    TestApi.allow(open, regional, reader);
    Reply forRegional =
        open.refresh(
            open.signIn(browser, bystander, "resource", regional.uri()),
            "resource",
            regional.uri());
    Reply forReader =
        open.refresh(
            open.signIn(browser, bystander, "resource", reader.uri(), "scope", "openid regions"),
            "resource",
            reader.uri());

    whileEmpty(
        "fs_foodsaver_has_bezirk",
        () ->
            Stream.of(
                    open.refresh(forRegional, "resource", regional.uri()),
                    regional.client().introspect(forRegional.json("access_token")),
                    reader.client().introspect(forReader.json("access_token")))
                .forEach(reply -> reply.isError(503, "temporarily_unavailable")));
    assertThat(regional.accepts(forRegional)).isTrue();
    assertThat(reader.accepts(forReader)).isTrue();
  }

  @Test
  void noAppIsToldOfNoRegionsByAnEmptyTable() {
    TestApp open = TestApp.confidential(SERVER);
    Crowd.signedInTo(open, 20);
    Reply withRegions = open.signIn(browser, bystander, "scope", "openid regions");
    Reply without = open.signIn(browser, bystander, "scope", "openid");

    whileEmpty(
        "fs_foodsaver_has_bezirk",
        () -> {
          open.userinfo(withRegions).isError(503, "temporarily_unavailable");
          open.refresh(withRegions).isError(503, "temporarily_unavailable");
          open.refresh(without).isOk();
        });

    bystander.leaveRegions();
    assertThat(open.userinfo(withRegions).isOk().json().get("region_ids")).isEmpty();
  }

  @Test
  void whatThePlatformStatesOutrightEndsAtOnceAndOthersNoticeNothing() {
    Crowd crowd = Crowd.signedInTo(app, 30);
    Reply kept = app.signIn(browser, bystander);
    List<Reply> tokens =
        IntStream.range(0, 3)
            .mapToObj(index -> app.signIn(new Agent(), crowd.member(index)))
            .toList();
    crowd.dropMemberships(30);
    app.refresh(tokens.get(0)).isError(503, "temporarily_unavailable");

    crowd.member(1).delete();
    crowd.member(2).set("password", TestMember.NEW_HASH);

    app.refresh(tokens.get(1)).isError(400, "invalid_grant");
    app.userinfo(tokens.get(2)).isError(401, "invalid_token");
    app.refresh(kept).isOk();
    assertThat(new Agent().walk(app.authorizeUrl(), TestMember.create(SERVER).email()).status())
        .isEqualTo(403);
  }

  @Test
  void theLastOfARestoreStayHeldWhileANewLossIsQuick() {
    Crowd crowd = Crowd.signedInTo(app, 30);
    Reply last = app.signIn(new Agent(), crowd.member(0));
    Reply leaving = app.signIn(browser, bystander);
    crowd.dropMemberships(30);
    app.refresh(last).isError(503, "temporarily_unavailable");

    crowd.restoreMemberships(29);
    awaitHeld(1);
    bystander.leaveRegions();

    app.refresh(leaving).isError(400, "invalid_grant");
    app.refresh(last).isError(503, "temporarily_unavailable");
    crowd.restoreMemberships(30);
    app.refresh(last).isOk();
  }

  @Test
  void anAdminsOwnChangeIsNotDoubtedButALossAfterItIs() {
    Crowd crowd = Crowd.signedInTo(app, 30);
    Reply tokens = app.signIn(browser, crowd.member(0));
    api.patch(app.id(), "'required_region_ids': [800]").isOk();
    app.refresh(tokens).isError(400, "invalid_grant");

    TestApp tightened = TestApp.confidential(SERVER);
    api.patch(tightened.id(), "'required_region_ids': [741]").isOk();
    SERVER.clock.advance(Duration.ofSeconds(1));
    Crowd later = Crowd.signedInTo(tightened, 30);
    Reply held = tightened.signIn(new Agent(), later.member(0));
    later.dropMemberships(30);
    tightened.refresh(held).isError(503, "temporarily_unavailable");
  }

  @Test
  void anAdminCanSignOutAMemberWhoseRowIsAway() {
    Crowd.signedInTo(app, 20);
    Reply tokens = app.signIn(browser, bystander);
    whileEmpty(
        "fs_foodsaver",
        () -> api.call("POST", "/members/" + bystander.id() + "/sign-out", null).isOk());
    app.refresh(tokens).isError(400, "invalid_grant");
    assertThat(browser.open(app.authorizeUrl()).isLogin()).isTrue();
  }

  @Test
  void aFewMembersWithManyGrantsDoNotHideTheOthersLoss() {
    Crowd crowd = Crowd.signedInTo(app, 500);
    SERVER.sql(
        """
        INSERT INTO oidc_grant (id, client_id, member_id, session_id, password_stamp, scopes, code_digest, redirect_uri,
          wants_acr, secret, created_at, generation, rotations, last_used_at, expires_at)
        SELECT UNHEX(MD5(CONCAT(member_id, ' ', seq))), client_id, member_id, session_id, password_stamp, scopes, code_digest,
          '', FALSE, secret, created_at, 1, '', last_used_at, expires_at
        FROM oidc_grant JOIN seq_1_to_40 WHERE client_id = ? AND member_id < ?
        """,
        app.id(),
        crowd.member(420).id());
    Reply tokens = app.signIn(browser, crowd.member(499));
    crowd.dropMemberships(80);
    app.refresh(tokens).isError(503, "temporarily_unavailable");
    awaitHeld(80);
  }

  @Test
  void aLoginWaitsWhileTheTableOfMembersIsHalfFilled() {
    Crowd crowd = Crowd.signedInTo(app, 30);
    app.signIn(browser, crowd.member(0));
    SERVER.sql(
        "DELETE FROM fs_foodsaver WHERE id BETWEEN ? AND ?", crowd.first(), crowd.member(29).id());
    assertThat(browser.open(app.authorizeUrl("prompt", "none")).status()).isEqualTo(503);
    assertThat(
            Agent.loggedIn(TestMember.orga(SERVER))
                .open(SERVER.url("/admin/oauthclients/-/sign-out?member=" + crowd.first()))
                .html()
                .select("#confirm"))
        .hasSize(1);
  }

  @Test
  void aDryRunCountsHeldMembersToo() {
    Crowd crowd = Crowd.signedInTo(app, 30);
    crowd.dropMemberships(30);
    assertThat(
            api.call("PATCH", "/" + app.id() + "?dry_run=true", "{'ambassadors_only': true}")
                .json("signs_out"))
        .isEqualTo("30");
    assertThat(
            api.call("PATCH", "/" + app.id() + "?dry_run=true", "{'required_region_ids': []}")
                .json("signs_out"))
        .isEqualTo("0");
  }

  private void awaitHeld(int members) {
    Unchecked.await(
        members + " held",
        () ->
            SERVER.query("SELECT member_id FROM oidc_hold WHERE client_id = ?", app.id()).size()
                == members);
  }

  private static void whileEmpty(String table, Runnable calls) {
    SERVER
        .database()
        .runScript(
            "CREATE TABLE nothing LIKE %1$s; RENAME TABLE %1$s TO away, nothing TO %1$s"
                .formatted(table));
    try {
      calls.run();
    } finally {
      SERVER
          .database()
          .runScript(
              "RENAME TABLE %1$s TO nothing, away TO %1$s; DROP TABLE nothing".formatted(table));
    }
  }
}
