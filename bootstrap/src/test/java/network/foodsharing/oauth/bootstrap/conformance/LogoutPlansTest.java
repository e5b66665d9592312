package network.foodsharing.oauth.bootstrap.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.AppServer;
import network.foodsharing.oauth.bootstrap.harness.Forgeries;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the RP-Initiated and Back-Channel Logout plans demand, and our own rules beside them. */
class LogoutPlansTest extends OnTheDemo {
  private static final String AFTER = "https://app.example.org/bye";

  private final Reply tokens = app.set("post_logout_uris", AFTER).signIn(browser, member);
  private final Map<String, String> request =
      Map.of(
          "id_token_hint",
          tokens.json("id_token"),
          "post_logout_redirect_uri",
          AFTER,
          "state",
          "a b&c");

  @Test
  void aHintForTheCurrentLoginEndsItAndItsGrantsAndTellsTheAppsEvenIfExpired() {
    try (AppServer site = new AppServer().start()) {
      TestApp wiki = TestApp.confidential(server).listeningAt(site);
      Reply inTheWiki = wiki.signIn(browser, member);
      Reply onThePhone = wiki.signIn(new Agent(), member);
      Map<String, String> cookies = Map.copyOf(browser.cookies);
      pass(Duration.ofHours(2));

      assertThat(logOut().header("Location")).isEqualTo(AFTER + "?state=a%20b%26c");

      browser.cookies.putAll(cookies);
      assertLoggedOut();
      var token = wiki.logoutToken(site, 1);
      assertThat(token.toJSONObject())
          .containsOnlyKeys("iss", "sub", "aud", "iat", "exp", "jti", "sid", "events")
          .containsEntry(
              "events", Map.of("http://schemas.openid.net/event/backchannel-logout", Map.of()));
      assertThat(token.getSessionID()).isEqualTo(wiki.idToken(inTheWiki).getSessionID());
      wiki.refresh(onThePhone).isOk();
    }
  }

  @Test
  void withoutStateNoneIsSent() {
    assertThat(logOut("state", null).header("Location")).isEqualTo(AFTER);
    assertLoggedOut();
  }

  @Test
  void withoutARedirectUriTheLoggedOutPageIsShown() {
    assertThat(logOut("post_logout_redirect_uri", null).text()).contains("Du bist ausgeloggt");
    assertLoggedOut();
  }

  @Test
  void aPostFromAnotherSiteFindsTheLogin() {
    assertThat(browser.follow(Http.post(server.url("/oauth/logout"), request)).header("Location"))
        .startsWith(AFTER);
    assertLoggedOut();
  }

  @ParameterizedTest
  @CsvSource({
    "post_logout_redirect_uri, https://app.example.org/other",
    "post_logout_redirect_uri, https://app.example.org/bye?foo=bar",
    "post_logout_redirect_uri, https://app.example.org/callback",
    "id_token_hint, ",
    "client_id, demo-server"
  })
  void anUnregisteredUriOrNoHintAsksThenStaysOnOurPage(String name, String value) {
    assertAsksAndStays(logOut(name, value));
  }

  @ParameterizedTest
  @EnumSource(names = {"ALG_NONE", "FOREIGN_KEY"})
  void aBadHintAsksThenStaysOnOurPage(Forgeries.Way way) {
    assertAsksAndStays(
        logOut(
            "id_token_hint",
            Forgeries.of(tokens.json("id_token"), way, server),
            "client_id",
            app.id()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "?state=only"})
  void withoutParametersItAsksThenShowsTheLoggedOutPage(String query) {
    assertAsksAndStays(browser.open(server.url("/oauth/logout" + query)));
  }

  @Test
  void aClientIdInPlaceOfTheHintAsksThenRedirects() {
    Reply question = logOut("id_token_hint", null, "client_id", app.id());
    assertThat(browser.submit(question, "button").header("Location")).startsWith(AFTER + "?state=");
  }

  @Test
  void theQuestionCannotBeAnsweredFromElsewhere() {
    assertThat(browser.submit(new Agent().open(url()), "button").status()).isEqualTo(403);
    app.userinfo(tokens).isOk();
  }

  @Test
  void aHintForAnExpiredLoginEndsItsGrantsAfterAsking() {
    TestApp other = TestApp.confidential(server);
    Reply others = other.signIn(browser, member);
    pass(Duration.ofDays(2));
    Reply question = logOut();
    Reply latest = app.refresh(tokens).isOk();

    assertThat(browser.submit(question, "button").header("Location")).startsWith(AFTER);
    app.refresh(latest).isError(400, "invalid_grant");
    other.refresh(others).isError(400, "invalid_grant");
  }

  @Test
  void aHintDoesNotEndALoginThatRunsInAnotherBrowser() {
    TestApp other = TestApp.confidential(server);
    Reply others = other.signIn(browser, member);
    Agent stranger = new Agent();
    stranger.submit(stranger.open(url()), "button");

    app.userinfo(tokens).isError(401, "invalid_token");
    other.userinfo(others).isOk();
    assertThat(authorize("prompt", "none").returned("code")).isNotNull();
  }

  private void assertAsksAndStays(Reply question) {
    assertThat(question.isOk().text()).contains("Ausloggen?");
    app.userinfo(tokens).isOk();
    assertThat(browser.submit(question, "button").isOk().text()).contains("Du bist ausgeloggt");
    assertLoggedOut();
  }

  private void assertLoggedOut() {
    assertThat(authorize("prompt", "none").returned("error")).isEqualTo("login_required");
    app.refresh(tokens).isError(400, "invalid_grant");
  }

  private Reply logOut(String... changes) {
    return browser.open(url(changes));
  }

  private String url(String... changes) {
    return server.metadata().getEndSessionEndpointURI()
        + "?"
        + Http.encode(Http.with(request, changes));
  }
}
