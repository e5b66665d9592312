package network.foodsharing.oauth.bootstrap.ending;

import static org.assertj.core.api.Assertions.assertThat;

import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.AppServer;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MembersAppsTest extends OnTheDemo {
  /** Who signs the member out of everything, and where. */
  enum Hand {
    MEMBER,
    ADMIN_PAGE,
    ADMIN_API
  }

  private final AppServer site = new AppServer().start();
  private final TestApp other = TestApp.confidential(server).set("name", "Other app");

  @AfterEach
  void stopTheSite() {
    site.close();
  }

  @Test
  void anAppIsListedForItsConsentOrItsLiveGrant() {
    Reply consent =
        browser.logIn(browser.open(other.authorizeUrl("scope", "openid regions")), member.email());
    assertThat(consent.html().select("a").eachAttr("href"))
        .contains("/oauth/apps", "/oauth/logout");
    assertThat(apps().text()).contains("keine App verbunden");

    Reply tokens =
        other.exchange(
            browser
                .submit(consent, "[name=decision]", "decision", "approve", "remember", null)
                .returned("code"));
    app.revoke(signIn().json("access_token"));
    assertThat(apps().html().select(".item h2").eachText())
        .containsExactly("Other app", "Test app");
    assertThat(apps().html().selectFirst(".item").text())
        .contains("Verbunden seit", "Zuletzt genutzt", "Deine Bezirke")
        .doesNotContain("E-Mail");
    other.revoke(tokens.json("access_token"));
    assertThat(apps().html().select(".item h2").eachText()).containsExactly("Test app");
  }

  @Test
  void disconnectEndsThatAppsGrantsOnEveryDeviceAndItsConsent() {
    app.listeningAt(site);
    Reply elsewhere = app.signIn(new Agent(), member);
    Reply someoneElses = app.signIn(new Agent(), TestMember.create(server));
    Reply kept = other.signIn(browser, member);
    String unused = app.code(browser, member);

    browser.submit(apps(), "[value=" + app.id() + "]").isOk();

    app.userinfo(elsewhere).isError(401, "invalid_token");
    app.exchange(unused).isError(400, "invalid_grant");
    assertThat(authorize().isConsent()).isTrue();
    assertThat(app.logoutToken(site, 1).getSessionID())
        .isEqualTo(app.idToken(elsewhere).getSessionID());
    other.userinfo(kept).isOk();
    app.userinfo(someoneElses).isOk();
  }

  @ParameterizedTest
  @EnumSource
  void signingOutOfEverythingEndsAllLoginsAndGrants(Hand hand) {
    Agent phone = new Agent();
    Reply onThePhone = app.listeningAt(site).signIn(phone, member);
    Reply here = other.signIn(browser, member);

    switch (hand) {
      case MEMBER ->
          assertThat(browser.submit(apps(), "#sign-out").text()).contains("Du bist ausgeloggt");
      case ADMIN_API ->
          assertThat(
                  new AdminApi(server)
                      .call("POST", "/members/" + member.id() + "/sign-out", null)
                      .json("ended_grants"))
              .isEqualTo("2");
      case ADMIN_PAGE -> {
        Agent orga = Agent.loggedIn(TestMember.orga(server));
        orga.submit(
                orga.open(server.url("/admin/oauthclients/-/sign-out?member=" + member.id())),
                "#confirm")
            .isOk();
      }
    }

    app.refresh(onThePhone).isError(400, "invalid_grant");
    other.userinfo(here).isError(401, "invalid_token");
    assertThat(phone.open(app.authorizeUrl()).isLogin()).isTrue();
    assertThat(app.logoutToken(site, 1).getSubject()).hasToString("" + member.id());
  }

  private Reply apps() {
    return browser.open(server.url("/oauth/apps"));
  }
}
