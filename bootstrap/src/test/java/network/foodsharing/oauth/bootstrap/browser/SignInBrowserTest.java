package network.foodsharing.oauth.bootstrap.browser;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import network.foodsharing.oauth.bootstrap.harness.AppServer;
import network.foodsharing.oauth.bootstrap.harness.Chromium;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

class SignInBrowserTest extends OnTheDemo {
  private static final String APPROVE = "[value=approve]";

  private final AppServer site = new AppServer().start();
  private final TestApp web = TestApp.withoutSecret(server, site.url("/callback"));

  @AfterEach
  void stopTheSite() {
    site.close();
  }

  @Test
  void theDemosAppSignsInShowsClaimsRefreshesAndLogsOut() {
    try (Chromium chromium = Chromium.withScripts()) {
      chromium.driver.get(server.url("/"));
      chromium.go("#try-it");
      chromium.logIn(member.email());
      chromium.go(APPROVE);
      chromium.awaitText("#userinfo", member.email());
      assertThat(chromium.element("#id-token").getText())
          .contains("\"aud\": \"demo-app\"", "\"741\"");
      String before = chromium.element("#access-token").getText();

      chromium.element("#call-api").click();
      chromium.awaitText("#api", "\"sub\": \"" + member.id());

      chromium.element("#refresh").click();
      chromium.awaitText("#refreshes", "1");
      assertThat(chromium.element("#access-token").getText())
          .contains("at+jwt")
          .isNotEqualTo(before);

      chromium.go("#log-out");
      chromium.go("#sign-in");
      chromium.logIn(member.email());
      chromium.awaitText("#userinfo", member.email());

      member.delete();
      chromium.element("#refresh").click();
      chromium.awaitText("#problem", "invalid_grant");
    }
  }

  @Test
  void withoutScriptsTwoTabsSignInAndHopThroughTheAppToAThirdOrigin() {
    try (AppServer third = new AppServer().start();
        Chromium chromium = Chromium.withoutScripts()) {
      third.on("/home", AppServer.answer(200, "<noscript><h1>No scripts</h1></noscript>"));
      site.on("/callback", AppServer.answer(302, "", "Location", third.url("/home")));
      chromium.driver.get(web.authorizeUrl("state", "first"));
      String firstTab = chromium.driver.getWindowHandle();
      chromium.driver.switchTo().newWindow(WindowType.TAB).get(web.authorizeUrl("state", "second"));

      chromium.logIn(member.email());
      chromium.go(APPROVE);
      chromium.awaitText("h1", "No scripts");
      chromium.driver.switchTo().window(firstTab);
      chromium.logIn(member.email());
      chromium.awaitText("h1", "No scripts");

      assertThat(site.received("/callback"))
          .extracting(call -> call.get("state"))
          .containsExactly("second", "first");
      site.received("/callback").forEach(call -> web.exchange(call.get("code")).isOk());
    }
  }

  @Test
  void aDoubleClickAndTheBackButtonBothEndAtTheAppWithAGoodCode() {
    // The app answers slowly, so that the second click still lands on our page.
    site.on(
        "/callback",
        exchange -> {
          Unchecked.run(() -> Thread.sleep(500));
          AppServer.answer(200, "<h1>The app</h1>").handle(exchange);
        });
    try (Chromium chromium = Chromium.withScripts()) {
      chromium.driver.get(web.authorizeUrl());
      chromium.logIn(member.email());
      chromium.element("[name=remember]").click();
      new Actions(chromium.driver).doubleClick(chromium.element(APPROVE)).perform();
      web.exchange(codeAtTheApp(chromium)).isOk();

      chromium.driver.navigate().back();
      chromium.go(APPROVE);
      web.exchange(codeAtTheApp(chromium)).isOk();
    }
  }

  @Test
  void anotherSitesPostFindsTheLoginAndGetsItsAnswerByPost() {
    String fields =
        web.request("prompt", "none", "response_mode", "form_post").entrySet().stream()
            .map(
                field ->
                    "<input type=hidden name='%s' value='%s'>"
                        .formatted(field.getKey(), field.getValue()))
            .collect(joining());
    site.on(
        "/start",
        AppServer.answer(
            200,
            "<form method=post action='"
                + server.url("/oauth/authorize")
                + "'>"
                + fields
                + "<button>Go</button></form>"));
    try (Chromium chromium = Chromium.withScripts()) {
      chromium.driver.get(web.authorizeUrl());
      chromium.logIn(member.email());
      chromium.go(APPROVE);
      chromium.driver.get(site.url("/start"));
      chromium.go("button");

      AppServer.Received answer = site.await("/callback", 2);
      assertThat(answer.method()).isEqualTo("POST");
      web.exchange(answer.get("code")).isOk();
    }
  }

  private static String codeAtTheApp(Chromium chromium) {
    chromium.awaitText("h1", "The app");
    return chromium.driver.getCurrentUrl().replaceFirst(".*code=([^&]*).*", "$1");
  }
}
