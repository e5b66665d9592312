package network.foodsharing.oauth.bootstrap.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageSwitchTest extends OnTheDemo {
  @Test
  void itKeepsAWaitingSignInAtEveryStepAndWinsOverTheAppsWish() {
    member.set("totp_secret", "JBSWY3DPEHPK3PXP");
    member.set("backup_codes", "[\"AAAA-BBBB-CCCC\"]");

    Reply login = switched(authorize("ui_locales", "de", "prompt", "login"), "en");
    Reply afterATypo = switched(browser.logIn(login, "nobody@example.org"), "de");
    Reply code = switched(browser.logIn(afterATypo, member.email()), "en");
    Reply afterAWrongCode = switched(browser.submit(code, "#code", "code", "1"), "de");
    Reply consent =
        switched(browser.submit(afterAWrongCode, "#code", "code", "AAAA-BBBB-CCCC"), "en");
    Reply stale = browser.submit(consent, "[name=decision]", "csrf", "old", "decision", "approve");
    assertThat(stale.text()).contains("no longer valid");
    Reply back = browser.approve(switched(stale, "de"));

    assertThat(back.returned("state")).isEqualTo("the-state");
    app.exchange(back.returned("code")).isOk();
  }

  @Test
  void itWorksOnThePagesThatAnswerAnAppsPost() {
    browser.cookies.putAll(Agent.loggedIn(member).cookies);
    String endpoint = server.url("/oauth/authorize");

    assertThat(
            switched(
                    browser.post(endpoint, app.request("redirect_uri", "https://x.example/")), "en")
                .text())
        .contains("Invalid redirect_uri", "Test app")
        .doesNotContain("no redirect_uri");
    Reply consent =
        switched(browser.post(endpoint, app.request("response_mode", "form_post")), "de");
    Reply posting = switched(browser.approve(consent), "en");
    app.exchange(posting.html().select("[name=code]").val()).isOk();
    app.set("region_ids", "800");
    assertThat(switched(browser.post(endpoint, app.request()), "de").text()).contains("Hamburg");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "client_id=demo-server&redirect_uri=https://me:pass@x.example/%3Cb%3E%20%C3%A4%0A?a=1%26b",
        "client_id=demo-server&redirect_uri=a:/1&redirect_uri=a:/2&request=x",
        "client_id=0123456789abcdef0123456789abcdef",
        "client_id=a&client_id=b",
        "scope=openid"
      })
  void anErrorPageStillSaysWhatTheAppSent(String query) {
    Reply german = browser.open(server.url("/oauth/authorize?" + query));
    Reply again = switched(switched(german, "en"), "de");

    assertThat(again.html().select("code").text())
        .contains("The app sent")
        .isEqualTo(german.html().select("code").text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"!", "eA", "Y2xpZW50X2lk", "_w&sent=_w"})
  void aDamagedLinkToAnErrorStillShowsIt(String sent) {
    assertThat(browser.open(server.url("/oauth/error/unknown_client?sent=" + sent)).text())
        .contains("Unbekannte App");
  }

  @Test
  void itLogsNobodyOutAndKeepsTheWayBackToTheApp() {
    Reply tokens = signIn();
    Reply question =
        switched(browser.post(server.url("/oauth/logout"), Map.of("client_id", app.id())), "en");
    assertThat(question.text()).contains("Test app wants to log you out");
    app.userinfo(tokens).isOk();

    assertThat(switched(browser.submit(question, "button"), "de").text())
        .contains("Du bist ausgeloggt", "Test app");
  }

  @Test
  void anAdminsUnsavedEntriesStay() {
    member.set("rolle", 4);
    for (String route : List.of("-/new", app.id() + "/edit")) {
      Reply form = browser.walk(server.url("/admin/oauthclients/" + route), member.email());
      Map<String, String> typed = new HashMap<>(Map.of("name", "Unsaved", "back", "1"));
      form.html()
          .select("[name=csrf], [name=fields], [name=revision]")
          .forEach(field -> typed.put(field.attr("name"), field.val()));

      Reply other = browser.post(form.html().select("#language").attr("formaction"), typed).isOk();

      assertThat(other.header("Content-Language")).isNotEqualTo(form.header("Content-Language"));
      assertThat(other.html().select("#name").val()).isEqualTo("Unsaved");
    }
    assertThat(server.query("SELECT name FROM oidc_client WHERE id = ?", app.id()))
        .containsExactly("Test app");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/",
        "/?next=//elsewhere.example&page_language=xx",
        "/oauth/apps",
        "/oauth/login?next=https://elsewhere.example",
        "/oauth/token.html",
        "/oauth/authorize/consent",
        "/oauth/authorize/resume?ticket=x",
        "/oauth/error/nothing",
        "/admin/oauthclients",
        "/oauth/demo/region"
      })
  void everyPageComesBackAsItWasOnOurOwnHost(String route) {
    browser.cookies.putAll(Agent.loggedIn(member).cookies);
    Reply german = browser.open(server.url(route));

    Reply again = switched(switched(german, "en"), "de");

    assertThat(again.html().title()).isEqualTo(german.html().title());
  }

  private Reply switched(Reply page, String language) {
    String link = page.html().select("footer #language").attr("href");
    assertThat(link).startsWith(server.url("/"));
    Reply other = browser.open(link);
    assertThat(other.html().select("html").attr("lang")).isEqualTo(language);
    return other;
  }
}
