package network.foodsharing.oauth.bootstrap.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.domain.secret.Digest;
import org.junit.jupiter.api.Test;

class PagesTest extends OnTheDemo {
  private static final String HOSTILE = "<b>\"'&amp;{{lang}}{{#t}}🥕</b>";

  @Test
  void pagesAreGermanUnlessTheAppOrTheBrowserAsksForEnglish() {
    Agent english = new Agent("Accept-Language", "en-GB,en;q=0.9");
    assertThat(language(authorize())).isEqualTo("de");
    assertThat(language(new Agent("Accept-Language", ";;;").open(app.authorizeUrl())))
        .isEqualTo("de");
    assertThat(language(english.open(app.authorizeUrl()))).isEqualTo("en");
    assertThat(language(english.open(app.authorizeUrl("ui_locales", "fr de-AT")))).isEqualTo("de");
    assertThat(browser.logIn(authorize("ui_locales", "en"), member.email()).text())
        .contains("Remember this choice");
  }

  @Test
  void everyonesTextStaysText() {
    app.set("name", HOSTILE);
    member.set("name", HOSTILE);
    Reply login = authorize("login_hint", HOSTILE);
    assertThat(login.html().selectFirst("#email").val()).isEqualTo(HOSTILE);
    assertThat(login.text()).contains(HOSTILE);

    Reply consent = browser.logIn(login, member.email());
    assertThat(consent.html().select("h1").text()).startsWith(HOSTILE);
    assertThat(consent.html().select(".who").text()).contains(HOSTILE);
    assertThat(consent.html().select("main b")).isEmpty();
  }

  @Test
  void noPageCanBeFramedCachedOrLoadAnythingFromOutside() {
    Reply login = authorize();
    for (Reply page :
        List.of(
            login,
            browser.logIn(login, member.email()),
            authorize("client_id", "nobody"),
            browser.open(server.url("/")),
            browser.open(server.url("/oauth/nothing")))) {
      assertThat(page.header("Content-Security-Policy"))
          .contains("default-src 'none'", "frame-ancestors 'none'")
          .doesNotContain("unsafe", "script-src");
      assertThat(page.header("X-Frame-Options")).isEqualTo("DENY");
      assertThat(page.header("Cache-Control")).isEqualTo("no-store");
      page.html()
          .select("[src], link[href]")
          .forEach(asset -> Http.get(server.url(asset.attr("src") + asset.attr("href"))).isOk());
    }
  }

  @Test
  void theDemosLandingPageListsItsAccounts() {
    assertThat(browser.open(server.url("/")).text())
        .contains("max@example.org", "erika@example.org", "orga@example.org", "Ausprobieren");
  }

  @Test
  void inTheDemoEveryPageHasItsFooterAndNoLinkIsDead() {
    for (Reply page :
        List.of(
            authorize(),
            authorize("client_id", "nobody"),
            browser.open(server.url("/")),
            browser.open(server.url("/oauth/nothing")))) {
      assertThat(page.html().select("footer a").eachText())
          .containsExactly("Impressum", "Datenschutz", "English");
      assertThat(page.html().select("main a").eachAttr("abs:href")).isNotEmpty();
      page.html()
          .select("a:not(#language)")
          .eachAttr("abs:href")
          .forEach(link -> new Agent().open(link).isOk());
    }
  }

  @Test
  void maxsPictureLoadsAndTheRegionDemoEndsOnAPage() {
    String start = browser.open(server.url("/")).html().select("#try-region").attr("href");
    Reply refused = new Agent().walk(start, "erika@example.org");
    assertThat(browser.open(refused.html().select("a.button").attr("href")).isOk().text())
        .contains("keinen Code");

    Reply end = browser.walk(start, "max@example.org");
    assertThat(end.isOk().text()).contains("Du bist drin", "-d code=");
    Reply tokens = app.exchange(browser.approve(authorize()).returned("code"));
    Reply picture = Http.get(app.userinfo(tokens).json("picture")).isOk();
    assertThat(picture.header("Content-Type")).isEqualTo("image/jpeg");
  }

  @Test
  void anAssetsAddressChangesWithItsContent() {
    String address = authorize().html().select("link[rel=stylesheet]").attr("abs:href");
    Reply styles = Http.get(address).isOk();

    assertThat(address).endsWith("?v=" + Digest.of(styles.body()).hex().substring(0, 12));
    assertThat(styles.header("Cache-Control")).contains("immutable");
    assertThat(Http.get(address + "0").isOk().header("Cache-Control")).isEqualTo("no-cache");
  }

  @Test
  void thePlatformsRouterIsMadeToLoadTheAdminPageWhole() {
    member.set("rolle", 4);
    for (Agent agent : List.of(browser, Agent.loggedIn(member))) {
      assertThat(
              Http.get(server.url("/admin/oauthclients"), agent.headers("X-Content-Only", "1"))
                  .status())
          .isEqualTo(406);
    }
  }

  private static String language(Reply page) {
    return page.isOk().html().selectFirst("html").attr("lang");
  }
}
