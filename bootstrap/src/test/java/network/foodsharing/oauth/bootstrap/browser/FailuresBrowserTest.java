package network.foodsharing.oauth.bootstrap.browser;

import static org.assertj.core.api.Assertions.assertThat;

import network.foodsharing.oauth.bootstrap.harness.AppServer;
import network.foodsharing.oauth.bootstrap.harness.Chromium;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import org.junit.jupiter.api.Test;

class FailuresBrowserTest {
  private final TestServer server = TestServer.demo();

  @Test
  void orgaRegistersAnAppWithAMistakeSeesItMendsItAndSignsIn() {
    try (AppServer site = new AppServer().start();
        Chromium chromium = Chromium.withoutScripts()) {
      String page = server.url("/admin/oauthclients/with-a-mistake");
      chromium.driver.get(server.url("/admin/oauthclients"));
      chromium.logIn("orga@example.org");
      chromium.go("#new");
      chromium.type("#identifier", "with-a-mistake");
      chromium.type("#name", "Schichtplan");
      chromium.type("#redirect_uris", site.url("/callback/"));
      chromium.go("#save");
      TestApp app =
          new TestApp(
              server,
              "with-a-mistake",
              chromium.element("#secret").getText(),
              site.url("/callback"));
      chromium.awaitText("#never-used", "noch niemand");

      chromium.driver.get(app.authorizeUrl());
      assertThat(chromium.element("main").getDomProperty("textContent"))
          .contains("Invalid redirect_uri", site.url("/callback"));
      Unchecked.await(
          "the failure",
          () -> {
            chromium.driver.get(page);
            return chromium.element("#failures").getText().contains("ein Schrägstrich am Ende");
          });

      chromium.go("#edit");
      chromium.type("#redirect_uris", site.url("/callback"));
      chromium.go("#save");
      chromium.awaitText("#failures", "seitdem geändert");
      chromium.driver.get(app.authorizeUrl());
      chromium.go("[value=approve]");
      app.exchange(site.await("/callback", 1).get("code")).isOk();
      chromium.driver.get(page);
      assertThat(chromium.driver.getPageSource())
          .contains("Schichtplan")
          .doesNotContain("never-used");
    }
  }
}
