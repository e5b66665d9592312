package network.foodsharing.oauth.bootstrap.restore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.AppServer;
import network.foodsharing.oauth.bootstrap.harness.MariaDbTools;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import network.foodsharing.oauth.bootstrap.restore.BusyApps.SignIn;
import network.foodsharing.oauth.bootstrap.restore.SlowRestore.State;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The platform's tables come back from a real dump while the server goes on running. */
class RestoreTest {
  static final int REGION = 1567;
  private static final int MEMBERS = 30;
  private static final String[] TABLES = {
    "fs_bezirk", "fs_botschafter", "fs_foodsaver", "fs_foodsaver_has_bezirk"
  };

  private final TestServer server = TestServer.outside().with("OAUTH_SWEEP_INTERVAL", "1s");
  private final TestServer latecomer = server.secondNode();
  private final AppServer site = new AppServer().start();

  @AfterEach
  void stop() {
    latecomer.close();
    server.close();
    site.close();
  }

  @Test
  void aRestoreSignsNobodyOutAndCostsNoConsentAndNoRegion() throws Exception {
    List<SignIn> signIns = signEveryoneIn();
    MariaDbTools platform = new MariaDbTools(server.address());
    String dump = platform.dump(TABLES);

    BusyApps apps = new BusyApps(server, signIns);
    try (apps) {
      SlowRestore.run(platform, dump, (table, state) -> linger(apps, table, state));
    }

    SoftAssertions.assertSoftly(
        softly -> {
          softly.assertThat(new TreeMap<>(apps.wrongAnswers)).as("wrong answers").isEmpty();
          softly
              .assertThat(count("oidc_grant WHERE generation > 0 AND ending IS NULL"))
              .as("grants")
              .isEqualTo(signIns.size());
          softly.assertThat(count("oidc_consent")).as("consents").isEqualTo(signIns.size());
          softly.assertThat(count("oidc_login")).as("logins").isEqualTo(MEMBERS);
          softly
              .assertThat(count("oidc_logout_outbox") + site.received("/logout").size())
              .as("logout tokens")
              .isZero();
        });
    assertThat(apps.unavailableWhile)
        .contains(
            "fs_foodsaver is MISSING", "fs_foodsaver is EMPTY", "fs_foodsaver_has_bezirk is EMPTY");
    apps.signIns().parallelStream().forEach(signIn -> signIn.app().refresh(signIn.tokens()).isOk());

    TestMember leaver = signIns.get(0).member();
    leaver.leaveRegions();
    assertThat(TestApp.claimsOf(site.await("/logout", 1).get("logout_token")).getSubject())
        .as("the sweep still ends a real loss, and no other token was on its way")
        .isEqualTo("" + leaver.id());
  }

  private void linger(BusyApps apps, String table, State state) throws Exception {
    apps.situation = table + " is " + state;
    if (state == State.EMPTY && table.equals("fs_foodsaver")) {
      // A node cleans up at its start, and this expired row shows when it has.
      server.sql(
          "INSERT INTO oidc_attempt (subject, attempts, window_end) VALUES (UNHEX(SHA2('', 256)), 1, 0)");
      apps.nodes.add(latecomer.start());
      Unchecked.await("the clean-up", () -> count("oidc_attempt WHERE window_end = 0") == 0);
    }
    // An empty table stays so for longer than the sweep's interval.
    Thread.sleep(state == State.EMPTY ? 1200 : 200);
    if (state != State.LOCKED) {
      apps.awaitCalls(8);
    }
  }

  /** Each member in one app for everyone, and in apps whose policies rest on the other tables. */
  private List<SignIn> signEveryoneIn() {
    server.sql(
        "INSERT INTO fs_bezirk VALUES (741, NULL, 'Köln', 1), (?, 741, 'Ehrenfeld', 1)", REGION);
    server.start();
    List<TestApp> clients =
        List.of(
            register("everyone", "'required_region_ids': []"),
            register("subregions", "'required_region_ids': [741], 'include_subregions': true"),
            register(
                "ambassadors",
                "'required_region_ids': [" + REGION + "], 'ambassadors_only': true"));
    return IntStream.range(0, MEMBERS)
        .parallel()
        .mapToObj(number -> TestMember.create(server, REGION))
        .flatMap(
            member -> {
              server.sql("INSERT INTO fs_botschafter VALUES (?, ?)", member.id(), REGION);
              Agent browser = new Agent();
              return clients.stream()
                  .map(
                      app ->
                          new SignIn(
                              app,
                              member,
                              browser,
                              app.signIn(
                                  browser, member, "scope", "openid profile email regions")));
            })
        .toList();
  }

  private TestApp register(String id, String policy) {
    Reply created =
        new AdminApi(server)
            .call("POST", "", AdminApi.client(id, "'confidential': true, " + policy));
    return new TestApp(server, id, created.json("secret"), TestApp.CALLBACK).listeningAt(site);
  }

  private int count(String rows) {
    return Integer.parseInt(server.query("SELECT COUNT(*) FROM " + rows).get(0));
  }
}
