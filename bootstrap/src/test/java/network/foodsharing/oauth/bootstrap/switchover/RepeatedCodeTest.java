package network.foodsharing.oauth.bootstrap.switchover;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.RefusedWrites;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A second factor that is sent again, after a double click or a fault. */
class RepeatedCodeTest extends OnTheDemo {
  private static final String FROM_THE_APP = "279037";
  private static final String LAST_BACKUP = "AAAA-1111-AAAA";

  @BeforeEach
  void haveASecondFactor() {
    equip(member);
  }

  @ParameterizedTest
  @ValueSource(strings = {FROM_THE_APP, LAST_BACKUP})
  void everyClickLogsInAndNoOtherHalfLoginDoes(String code) {
    Reply page = codePage(browser);
    Agent other = new Agent();
    Reply othersPage = codePage(other);

    List<Agent> clicks =
        new ArrayList<>(Unchecked.race(4, () -> accepted(browser.copy(), page, code)));
    clicks.add(accepted(browser.copy(), page, code));

    assertThat(clicks).allMatch(click -> click.open(app.authorizeUrl()).isConsent());
    assertThat(logins()).hasSize(1);
    assertThat(enter(other, othersPage, code).text()).contains("schon benutzt");
    assertThat(enter(browser, codePage(browser), code).text()).contains("schon benutzt");
  }

  @Test
  void twoNodesTakeOneClickEach() {
    try (TestServer first = TestServer.outside().start();
        TestServer second = first.secondNode().start()) {
      TestMember local = TestMember.create(first);
      equip(local);
      Reply page = browser.logIn(browser.open(first.url("/oauth/login")), local.email());
      Map<String, String> form =
          Map.of("csrf", page.html().select("[name=csrf]").val(), "code", LAST_BACKUP);
      Queue<TestServer> nodes = new LinkedBlockingQueue<>(List.of(first, second));

      List<Reply> ends =
          Unchecked.race(
              2,
              () -> {
                Agent click = browser.copy();
                click.post(nodes.remove().url("/oauth/login/code"), form);
                return click.open(first.url("/oauth/apps"));
              });

      assertThat(ends).noneMatch(Reply::isLogin);
      assertThat(first.query("SELECT 1 FROM oidc_login")).hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "AAAA-1111-AAAA, INSERT ON oidc_code_use, TRUE",
    "AAAA-1111-AAAA, UPDATE ON fs_foodsaver, TRUE",
    "AAAA-1111-AAAA, UPDATE ON oidc_code_use, NEW.spent",
    "AAAA-1111-AAAA, INSERT ON oidc_login, TRUE",
    "AAAA-1111-AAAA, UPDATE ON oidc_code_use, NEW.session_id IS NOT NULL",
    "279037, INSERT ON oidc_totp_use, TRUE",
    "279037, INSERT ON oidc_login, TRUE"
  })
  void aRetryAfterAFaultAtAnyWriteLogsIn(String code, String write, String rows) {
    Reply page = codePage(browser);
    assertThat(RefusedWrites.during(server, write, rows, () -> enter(browser, page, code)).status())
        .isEqualTo(503);

    assertThat(enter(browser, page, code).isConsent()).isTrue();

    assertThat(logins()).hasSize(1);
    Agent other = new Agent();
    assertThat(enter(other, codePage(other), code).text()).contains("schon benutzt");
  }

  @Test
  void aCodeThatAFaultLeftUnusedWorksAfterStartingOverAndThenOnlyThere() {
    Reply page = codePage(browser);
    RefusedWrites.during(
        server, "UPDATE ON fs_foodsaver", "TRUE", () -> enter(browser, page, LAST_BACKUP));
    Agent other = new Agent();

    assertThat(enter(other, codePage(other), LAST_BACKUP).isConsent()).isTrue();
    assertThat(enter(browser, page, LAST_BACKUP).text()).contains("schon benutzt");
  }

  @ParameterizedTest
  @CsvSource({"279037, true", "279037, false", "AAAA-1111-AAAA, true", "AAAA-1111-AAAA, false"})
  void aReplayAfterALogoutOrSignOutLogsNobodyIn(String code, boolean logout) {
    Reply page = codePage(browser);
    Agent replay = browser.copy();
    accepted(browser, page, code);
    if (logout) {
      browser.submit(browser.open(server.url("/oauth/logout")), "button").isOk();
    } else {
      new AdminApi(server).call("POST", "/members/" + member.id() + "/sign-out", null).isOk();
    }

    assertThat(enter(replay, page, code).isLogin()).isTrue();
    assertThat(logins()).isEmpty();
  }

  @Test
  void aRepeatBuysNoNewGuesses() {
    Reply page = codePage(browser);
    accepted(browser.copy(), page, LAST_BACKUP);
    IntStream.range(0, 9).forEach(count -> enter(browser, page, "000000").isOk());

    accepted(browser.copy(), page, LAST_BACKUP);

    assertThat(enter(browser, page, "000000").status()).isEqualTo(429);
  }

  @Test
  void aStepThatAnOlderNodeHasUsedStaysUsed() {
    server.sql("INSERT INTO oidc_totp_use VALUES (?, ?)", member.id(), 2_000_000_000L / 30);

    assertThat(enter(browser, codePage(browser), FROM_THE_APP).text()).contains("schon benutzt");
  }

  @Test
  void aBackupCodeThatThePlatformHandsOutAgainWorksAgain() {
    accepted(browser, codePage(browser), LAST_BACKUP);
    equip(member);
    Agent other = new Agent();

    assertThat(enter(other, codePage(other), LAST_BACKUP).isConsent()).isTrue();
  }

  /** The key of RFC 6238 in Base32, at a time whose code that RFC lists. */
  private void equip(TestMember who) {
    who.set("totp_secret", "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ");
    who.set("backup_codes", "[\"" + LAST_BACKUP + "\"]");
    pass(Duration.between(server.clock.instant(), Instant.ofEpochSecond(2_000_000_000L)));
  }

  private List<String> logins() {
    return server.query("SELECT 1 FROM oidc_login WHERE member_id = ?", member.id());
  }

  private Reply codePage(Agent agent) {
    return agent.logIn(agent.open(app.authorizeUrl()), member.email());
  }

  private static Agent accepted(Agent agent, Reply page, String code) {
    assertThat(agent.submitOnly(page, "#code", "code", code).status()).isEqualTo(303);
    return agent;
  }

  private static Reply enter(Agent agent, Reply page, String code) {
    return agent.submit(page, "#code", "code", code);
  }
}
