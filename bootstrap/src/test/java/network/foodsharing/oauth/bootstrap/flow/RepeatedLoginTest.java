package network.foodsharing.oauth.bootstrap.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.RefusedWrites;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Double clicks, tabs and lost answers at the login form, and the logout that follows. */
class RepeatedLoginTest extends OnTheDemo {
  @ParameterizedTest
  @CsvSource({"true, 0", "true, 1", "false, 0", "false, 1"})
  void twoClicksGiveOneLoginThatEitherCookieEnds(boolean loggedInBefore, int kept) {
    List<Reply> tokens = new ArrayList<>(loggedInBefore ? List.of(signIn()) : List.of());
    Reply page = authorize("prompt", "login");
    List<Agent> clicks = List.of(browser.copy(), browser.copy());

    clicks.forEach(click -> send(click, page));

    clicks.forEach(click -> tokens.add(silently(click)));
    assertOneLogin(tokens);
    assertThat(authorize().isLogin()).as("the cookie that was replaced").isTrue();
    logOut(clicks.get(kept));
    assertEnded(tokens);
    assertThat(clicks).allMatch(click -> click.open(app.authorizeUrl()).isLogin());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void soDoManyAtOnce(boolean loggedInBefore) {
    List<Reply> tokens = new ArrayList<>(loggedInBefore ? List.of(signIn()) : List.of());
    Reply page = authorize("prompt", "login");

    List<Agent> clicks = Unchecked.race(6, () -> send(browser.copy(), page));

    clicks.forEach(click -> tokens.add(silently(click)));
    assertOneLogin(tokens);
    logOut(clicks.get(0));
    assertEnded(tokens);
  }

  @Test
  void tabsThatOpenedAtTheSameMomentShareOneLogin() {
    Agent otherTab = new Agent();
    Reply first = authorize();
    Reply second = otherTab.open(app.authorizeUrl());
    browser.cookies.putAll(otherTab.cookies);

    assertOneLogin(
        List.of(silently(send(browser.copy(), first)), silently(send(browser.copy(), second))));
  }

  @Test
  void aDisplacedCookieStopsWorkingOnceItIsPresentedAndReplaced() {
    Reply page = authorize();
    Agent displaced = send(browser.copy(), page);
    send(browser.copy(), page);

    Agent renewed = send(displaced.copy(), page);

    assertThat(displaced.open(app.authorizeUrl()).isLogin()).isTrue();
    silently(renewed);
  }

  @Test
  void aDisplacedCookieDoesNotOutliveItsOwnDay() {
    Reply page = authorize();
    Agent displaced = send(browser.copy(), page);
    pass(Duration.ofHours(23));
    send(browser, authorize());
    pass(Duration.ofHours(1));

    assertThat(displaced.open(app.authorizeUrl()).isLogin()).isTrue();
    silently(browser);
  }

  @Test
  void anotherBrowserOrMemberGetsALoginOfItsOwnAndSoDoesOneThatIsOver() {
    Reply first = signIn();
    Reply elsewhere = app.signIn(new Agent(), member);
    pass(Duration.ofDays(1));
    Reply nextDay = signIn();
    member.set("password", TestMember.NEW_HASH);
    Reply newPassword = signIn();
    Reply other = app.signIn(browser, TestMember.create(server), "prompt", "login");

    assertThat(Stream.of(first, elsewhere, nextDay, newPassword, other).map(this::sid))
        .doesNotHaveDuplicates();
  }

  @Test
  void aBrowserThatNeverGotItsNewCookieStillLogsOut() {
    Reply tokens = signIn();
    send(browser.copy(), authorize("prompt", "login"));

    logOut(browser);

    assertEnded(List.of(tokens));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLogoutThatFailedHalfWayAdmitsNobodyAndCanBeRepeated(boolean afterANewLogin) {
    Reply tokens = signIn();
    Reply question = browser.open(server.url("/oauth/logout"));

    Reply failed =
        RefusedWrites.during(
            server,
            "UPDATE ON oidc_grant",
            "OLD.member_id = " + member.id(),
            () -> browser.submit(question, "button"));

    assertThat(failed.status()).isEqualTo(503);
    assertThat(authorize("prompt", "none").returned("error")).isEqualTo("login_required");
    if (afterANewLogin) {
      assertThat(sid(signIn())).isNotEqualTo(sid(tokens));
    }
    logOut(browser);
    assertEnded(List.of(tokens));
    assertThat(server.query("SELECT 1 FROM oidc_login WHERE member_id = ?", member.id())).isEmpty();
  }

  @Test
  void aLoginThatRacesWithTheLogoutDoesNotBringItsSessionBack() {
    for (int round = 0; round < 5; round++) {
      Reply tokens = signIn();
      Reply form = authorize("prompt", "login");
      Reply question = browser.open(server.url("/oauth/logout"));
      AtomicInteger turn = new AtomicInteger();

      Unchecked.race(
          4,
          () ->
              turn.getAndIncrement() == 0
                  ? browser.copy().submit(question, "button").isOk()
                  : send(browser.copy(), form));

      assertEnded(List.of(tokens));
      assertThat(server.query("SELECT 1 FROM oidc_login WHERE session_id = UNHEX(?)", sid(tokens)))
          .isEmpty();
    }
  }

  @Test
  void aMadeUpPlatformCookieIsNotStoredEvenAtARealLogout() {
    signIn();
    browser.cookies.put("FS_SESSID", "made-up-" + member.id());

    logOut(browser);
    browser.open(server.url("/oauth/logout")).isOk();

    assertThat(
            server.query(
                "SELECT 1 FROM oidc_platform_cookie WHERE digest = UNHEX(SHA2(?, 256))",
                "made-up-" + member.id()))
        .isEmpty();
  }

  private Agent send(Agent click, Reply page) {
    Reply answer =
        click.submitOnly(page, "#email", "email", member.email(), "password", TestMember.PASSWORD);
    assertThat(answer.status()).isEqualTo(303);
    return click;
  }

  /** Signs in to the app without the form. */
  private Reply silently(Agent agent) {
    Reply page = agent.open(app.authorizeUrl());
    return app.exchange((page.isConsent() ? agent.approve(page) : page).returned("code")).isOk();
  }

  private void logOut(Agent agent) {
    assertThat(agent.submit(agent.open(server.url("/oauth/logout")), "button").text())
        .contains("Du bist ausgeloggt");
  }

  private String sid(Reply tokens) {
    return TestApp.claimsOf(tokens.json("id_token")).getClaim("sid").toString();
  }

  private void assertOneLogin(List<Reply> tokens) {
    assertThat(tokens.stream().map(this::sid).distinct()).hasSize(1);
  }

  private void assertEnded(List<Reply> tokens) {
    tokens.forEach(ended -> app.refresh(ended).isError(400, "invalid_grant"));
  }
}
