package network.foodsharing.oauth.bootstrap.flow;

import static org.assertj.core.api.Assertions.assertThat;

import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests that Jetty refuses before any resource sees them. */
class UnreadableRequestsTest extends OnTheDemo {
  private static final String TOO_MUCH = "x".repeat(66_000);

  @Test
  void aBrowserWithTooLongAnAddressOrTooManyCookiesIsToldWhatToDo() {
    app.userinfo(signIn()).isOk();
    isAPage(Http.get(server.url("/oauth/authorize?state=" + TOO_MUCH)), 414);
    Reply page = Http.get(server.url("/oauth/apps"), "Cookie", "a=" + TOO_MUCH);
    isAPage(page, 431);
    assertThat(page.text()).contains("Cookies", "cookies");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//oauth/authorize",
        "/oauth/a%2Fb",
        "/oauth/%ff",
        "/oauth/%00",
        "/oauth/%2e%2e/apps"
      })
  void aBrowserWithABrokenAddressIsToo(String path) {
    isAPage(Http.get(server.url(path)), 400);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//oauth/token",
        "/api/admin/oauthclients/a%2Fb",
        "/api/admin/oauthclients/%ff",
        "/api/admin/oauthclients/%00"
      })
  void anAppWithABrokenAddressGetsJson(String path) {
    Http.get(server.url(path)).isError(400, "invalid_request");
  }

  @Test
  void anAppWithTooLargeAHeaderGetsJson() {
    Http.get(server.url("/oauth/userinfo"), "Authorization", "Bearer " + TOO_MUCH)
        .isError(431, "invalid_request");
  }

  private void isAPage(Reply page, int status) {
    assertThat(page.status() + " " + page.header("Content-Type"))
        .isEqualTo(status + " text/html;charset=utf-8");
    assertThat(page.header("Content-Security-Policy")).contains("frame-ancestors 'none'");
    assertThat(page.text()).contains("Geh zurück", "Go back", "Impressum").doesNotContain("xxx");
    assertThat(page.html().select("main a").eachAttr("abs:href"))
        .contains(server.url("/oauth/apps"));
    assertThat(page.html().select("#language")).isEmpty();
  }
}
