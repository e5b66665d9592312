package network.foodsharing.oauth.bootstrap.browser;

import static org.assertj.core.api.Assertions.assertThat;

import network.foodsharing.oauth.bootstrap.harness.AppServer;
import network.foodsharing.oauth.bootstrap.harness.Chromium;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import org.junit.jupiter.api.Test;

class AdminBrowserTest {
  private final TestServer server = TestServer.demo();

  @Test
  void withoutScriptsOrgaRegistersAndRestrictsAnAppErikaIsRefusedAndMaxDisconnectsIt() {
    try (AppServer site = new AppServer().start();
        Chromium chromium = Chromium.withoutScripts()) {
      chromium.driver.get(server.url("/admin/oauthclients"));
      chromium.logIn("orga@example.org");
      chromium.go("#new");
      chromium.type("#identifier", "from-the-form");
      chromium.type("#name", "Küchenplan");
      chromium.type("#redirect_uris", site.url("/callback"));
      chromium.go("#save");
      TestApp app =
          new TestApp(
              server,
              "from-the-form",
              chromium.element("#secret").getText(),
              site.url("/callback"));
      chromium.driver.navigate().refresh();
      assertThat(chromium.driver.getPageSource())
          .contains("Küchenplan")
          .doesNotContain(app.secret());

      chromium.go("#edit");
      chromium.type("#region_search", "ehrenfeld\n");
      chromium.element("[value='1567']").click();
      chromium.go("#save");
      chromium.awaitText("main", "Köln-Ehrenfeld");

      chromium.driver.get(app.authorizeUrl("prompt", "login"));
      chromium.logIn("erika@example.org");
      chromium.awaitText("main", "noch nicht aufgenommen");
      chromium.go(".who a");
      chromium.logIn("max@example.org");
      chromium.go("[value=approve]");
      Reply tokens = app.exchange(site.await("/callback", 1).get("code")).isOk();
      assertThat(app.userinfo(tokens).json("name")).isEqualTo("Max Mustermann");

      chromium.driver.get(server.url("/oauth/apps"));
      chromium.go("[value=from-the-form] ~ button");
      assertThat(chromium.element("main").getText()).contains("getrennt");
      chromium.driver.get(server.url("/oauth/apps"));
      assertThat(chromium.element("main").getText())
          .contains("Meine Apps")
          .doesNotContain("Küchenplan");
      app.userinfo(tokens).isError(401, "invalid_token");
    }
  }
}
