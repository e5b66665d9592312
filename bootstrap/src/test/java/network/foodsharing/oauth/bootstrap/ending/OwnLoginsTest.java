package network.foodsharing.oauth.bootstrap.ending;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.FreePorts;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** No page promises to end the login of an app that has no back-channel logout. */
class OwnLoginsTest extends OnTheDemo {
  private static final String DEAF = "Forge <b>";

  private final TestApp listening =
      TestApp.confidential(server)
          .set("backchannel_uri", "http://127.0.0.1:" + FreePorts.next() + "/logout");

  /** Without a remembered consent, so that nothing is left of the app after an ending. */
  @BeforeEach
  void signInToBoth() {
    listening.signIn(browser, member);
    app.set("name", DEAF)
        .exchange(
            browser
                .submit(authorize(), "[name=decision]", "decision", "approve", "remember", null)
                .returned("code"))
        .isOk();
  }

  @AfterEach
  void dropTheNotices() {
    server.sql("DELETE FROM oidc_logout_outbox WHERE client_id = ?", listening.id());
  }

  @Test
  void signingOutOfEverythingNamesItBeforeAndAfter() {
    Reply apps = browser.open(server.url("/oauth/apps"));
    assertThat(named(apps)).containsExactly(DEAF);
    assertThat(named(browser.submit(apps, "#sign-out"))).containsExactly(DEAF);
  }

  @Test
  void loggingOutNamesItBeforeAndAfter() {
    Reply question = browser.open(server.url("/oauth/logout"));
    assertThat(named(question)).containsExactly(DEAF);
    assertThat(named(browser.submit(question, "[name=ticket]"))).containsExactly(DEAF);
  }

  @Test
  void disconnectingNamesOnlyThatOne() {
    Reply apps = browser.open(server.url("/oauth/apps"));
    assertThat(browser.submit(apps, "[value=" + app.id() + "]").html().select("#still-in").text())
        .contains(DEAF);
    assertThat(browser.submit(apps, "[value=" + listening.id() + "]").html().select("#still-in"))
        .isEmpty();
  }

  @Test
  void anAdminIsToldOnTheClientsPageAndBeforeEachEnding() {
    Agent orga = Agent.loggedIn(TestMember.orga(server));
    for (String page : List.of("", "/deactivate", "/delete")) {
      assertThat(
              orga.open(server.url("/admin/oauthclients/" + app.id() + page))
                  .html()
                  .select("#own-login")
                  .text())
          .contains(DEAF);
      assertThat(
              orga.open(server.url("/admin/oauthclients/" + listening.id() + page))
                  .html()
                  .select("#own-login"))
          .isEmpty();
    }
    assertThat(named(orga.open(server.url("/admin/oauthclients/-/sign-out?member=" + member.id()))))
        .containsExactly(DEAF);
  }

  @Test
  void itIsStillNamedAfterOurTokensHaveExpired() {
    server.sql("UPDATE oidc_grant SET expires_at = 1 WHERE client_id = ?", app.id());
    assertThat(named(browser.open(server.url("/oauth/apps")))).containsExactly(DEAF);
  }

  private static List<String> named(Reply page) {
    return page.isOk().html().select("#own-logins li").eachText();
  }
}
