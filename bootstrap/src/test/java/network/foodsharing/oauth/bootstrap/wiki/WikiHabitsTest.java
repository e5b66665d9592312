package network.foodsharing.oauth.bootstrap.wiki;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.oauth2.sdk.token.BearerAccessToken;
import com.nimbusds.openid.connect.sdk.claims.AccessTokenHash;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.AppServer;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The requests of MediaWiki's OpenIDConnect extension, with the settings that the start wrote. */
class WikiHabitsTest {
  private static final String ID = "bluespice-wiki";
  private static final String SCOPE = "openid profile email regions";
  private static final String LOGIN = "/index.php/Spezial:PluggableAuthLogin";
  private static final String BACKCHANNEL = "/w/rest.php/pluggableauth/v1/logout";
  private static final AppServer SITE = new AppServer();
  private static final TestServer SERVER =
      TestServer.outside()
          .with("BLUESPICE", "true")
          .with("BLUESPICE_URL", SITE.url(""))
          .with("OAUTH_SWEEP_INTERVAL", "1s");

  private final TestMember member = TestMember.create(SERVER, 741);
  private final Agent browser = new Agent();
  private final String secret =
      SettingsFile.in(SERVER.home.resolve(".data")).read().secret().orElseThrow().value();

  @BeforeAll
  static void start() {
    SITE.start();
    SERVER.start();
    SERVER.sql("INSERT INTO fs_bezirk (id, parent_id, name, type) VALUES (741, NULL, 'Köln', 1)");
    new AdminApi(SERVER).patch(ID, "'required_region_ids': [741]").isOk();
  }

  @AfterAll
  static void stop() {
    SERVER.close();
    SITE.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LOGIN,
        "/index.php?title=Spezial:PluggableAuthLogin",
        "/wiki/Special:PluggableAuthLogin"
      })
  void theIdTokenHoldsAllThatTheWikiReads(String page) {
    Reply tokens = logIn(page);

    assertThat(TestApp.claimsOf(tokens.json("id_token")).getClaims())
        .containsEntry("name", "Test Member")
        .containsEntry("email", member.email())
        .containsEntry("preferred_username", "Test" + member.id())
        .containsEntry("region_ids", List.of("741"))
        .containsEntry("region_ambassador", List.of())
        .containsEntry(
            "at_hash",
            AccessTokenHash.compute(
                    new BearerAccessToken(tokens.json("access_token")), JWSAlgorithm.RS256, null)
                .getValue());
  }

  @ParameterizedTest
  @ValueSource(strings = {"id_token", "access_token"})
  void timesAreIntegers(String token) {
    String payload = logIn(LOGIN).json(token).split("\\.", -1)[1];

    assertThat(new String(Base64.getUrlDecoder().decode(payload), UTF_8))
        .containsPattern("\"exp\":\\d+[,}]")
        .containsPattern("\"iat\":\\d+[,}]");
  }

  @Test
  void aRefreshNamesItsScopeAndUserinfoASchema() {
    String refreshToken = logIn(LOGIN).json("refresh_token");

    Reply tokens =
        token(Map.of("grant_type", "refresh_token", "refresh_token", refreshToken, "scope", SCOPE));

    Reply userinfo =
        Http.get(
            SERVER.url("/oauth/userinfo?schema=openid"),
            "Authorization",
            "Bearer " + tokens.json("access_token"));
    assertThat(userinfo.isOk().json("email")).isEqualTo(member.email());
  }

  @ParameterizedTest
  @ValueSource(strings = {"/index.php/Spezial:UserLogout", "/index.php?title=Special:UserLogout"})
  void logoutReturnsToTheWikiWithoutAQuestion(String page) {
    Reply answer = logOut(logIn(LOGIN), page);

    assertThat(answer.header("Location")).isEqualTo(SITE.url(page));
    assertThat(browser.open(SERVER.url("/oauth/apps")).isLogin()).isTrue();
  }

  @Test
  void logoutTowardsAnyOtherPageAsksAndStaysHere() {
    Reply question = logOut(logIn(LOGIN), "/index.php/Fairteiler").isOk();

    assertThat(browser.submit(question, "main form button").text()).contains("Du bist ausgeloggt");
  }

  @Test
  void leavingTheRegionReachesTheWikisRestRoute() {
    logIn(LOGIN);

    member.leaveRegions();

    Unchecked.await("a logout token", this::isLoggedOut);
    assertThat(browser.open(authorizeUrl(LOGIN)).status()).isEqualTo(403);
  }

  /** The wiki finds the account by {@code sub}, and ignores {@code sid}. */
  private boolean isLoggedOut() {
    return SITE.received(BACKCHANNEL).stream()
        .map(call -> TestApp.claimsOf(call.get("logout_token")).getSubject())
        .anyMatch(Integer.toString(member.id())::equals);
  }

  /** It repeats openid. */
  private String authorizeUrl(String page) {
    return new TestApp(SERVER, ID, secret, SITE.url(page)).authorizeUrl("scope", SCOPE + " openid");
  }

  /** It names the client in the body, beside Basic. */
  private Reply logIn(String page) {
    Reply back = browser.walk(authorizeUrl(page), member.email());
    assertThat(back.header("Location")).startsWith(SITE.url(page));
    return token(
        Map.of(
            "grant_type", "authorization_code",
            "code", back.returned("code"),
            "redirect_uri", SITE.url(page),
            "client_id", ID,
            "code_verifier", TestApp.VERIFIER.getValue()));
  }

  private Reply token(Map<String, String> form) {
    String basic = Base64.getEncoder().encodeToString((ID + ":" + secret).getBytes(UTF_8));
    return Http.post(SERVER.url("/oauth/token"), form, "Authorization", "Basic " + basic).isOk();
  }

  /** It sends neither state nor client_id. */
  private Reply logOut(Reply tokens, String page) {
    Map<String, String> query =
        Map.of(
            "id_token_hint", tokens.json("id_token"), "post_logout_redirect_uri", SITE.url(page));
    return browser.open(SERVER.url("/oauth/logout?" + Http.encode(query)));
  }
}
