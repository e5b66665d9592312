package network.foodsharing.oauth.bootstrap.flow;

import static org.assertj.core.api.Assertions.assertThat;

import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import org.junit.jupiter.api.Test;

class ConsentTest extends OnTheDemo {
  @Test
  void thePageNamesTheAppTheDataAndTheMember() {
    Reply page = browser.logIn(authorize("scope", "openid email"), member.email());
    assertThat(page.text())
        .contains(
            "Test app", "Deine E-Mail-Adresse", "Eingeloggt als Test Member", "app.example.org")
        .doesNotContain("Profilbild");
    assertThat(page.html().selectFirst("[name=remember]").hasAttr("checked")).isTrue();
  }

  @Test
  void aRememberedChoiceSkipsThePageUntilMoreIsAsked() {
    assertThat(browser.logIn(authorize("scope", "openid email"), member.email()).isConsent())
        .isTrue();
    assertThat(authorize("prompt", "none").returned("error")).isEqualTo("consent_required");
    signIn("scope", "openid email");
    assertThat(authorize("scope", "openid").returned("code")).isNotNull();
    browser.approve(authorize("scope", "openid regions"));
    assertThat(authorize("scope", "openid email regions").returned("code")).isNotNull();
    assertThat(authorize("scope", "openid", "prompt", "consent").isConsent()).isTrue();
  }

  @Test
  void withoutRememberTheNextSignInAsksAgain() {
    signIn();
    Reply back =
        browser.submit(
            authorize("prompt", "consent"),
            "[name=decision]",
            "decision",
            "approve",
            "remember",
            null);
    app.exchange(back.returned("code")).isOk();
    assertThat(authorize().isConsent()).isTrue();
  }

  @Test
  void denialIsAccessDeniedAndIsNotRemembered() {
    Reply back =
        browser.submit(
            browser.logIn(authorize(), member.email()), "[name=decision]", "decision", "deny");
    assertThat(back.returned("error")).isEqualTo("access_denied");
    assertThat(back.returned("state")).isEqualTo("the-state");
    assertThat(authorize().isConsent()).isTrue();
  }

  @Test
  void manyClicksAtOnceEachYieldAWorkingCode() {
    Reply page = browser.logIn(authorize(), member.email());
    assertThat(
            Unchecked.race(6, () -> app.exchange(browser.approve(page).returned("code")).status()))
        .containsOnly(200);
  }

  @Test
  void aFormWithoutItsTokenOrFromAnotherLoginApprovesNothing() {
    Reply page = browser.logIn(authorize(), member.email());
    assertThat(
            browser.submit(page, "[name=decision]", "decision", "approve", "csrf", null).status())
        .isEqualTo(403);
    assertThat(browser.submit(page, "[name=decision]", "decision", "maybe").isConsent()).isTrue();

    TestMember other = TestMember.create(server);
    browser.logIn(
        browser.open(page.html().selectFirst("a:contains(Konto wechseln)").attr("href")),
        other.email());
    Reply again = browser.approve(page);
    assertThat(again.status()).isEqualTo(403);
    assertThat(again.text()).contains(other.email());
    assertThat(server.query("SELECT id FROM oidc_grant WHERE client_id = ?", app.id())).isEmpty();
  }
}
