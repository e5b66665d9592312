package network.foodsharing.oauth.bootstrap.recipe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.AppServer;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The requests that real apps were seen to send, to the clients that their recipes register.
 * Nextcloud's are taken from its source, and the wiki's are in {@code WikiHabitsTest}.
 */
class AppHabitsTest extends OnRecipes {
  private static final String SITE = "https://app.example.org";
  private static final String GROUPS = "openid profile email groups";

  private final AppServer site = new AppServer();

  @AfterEach
  void stopTheSite() {
    site.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Мария", "Tom & Lisa"})
  void giteaGetsAPlainUserNameWithoutPkceOrNonce(String firstName) {
    TestApp gitea = connect("gitea", SITE, SITE + "/user/oauth2/foodsharing/callback");
    member.set("name", firstName);

    JsonNode user = gitea.userinfo(signInAsGitea(gitea)).json();

    assertThat(user.path("preferred_username").asText()).matches("[a-z]+" + member.id());
    assertThat(user.path("groups").toString()).isEqualTo("[\"members\"]");
  }

  @Test
  void giteaFindsItsAmbassadorsInTheIdToken() {
    TestApp gitea = connect("gitea", SITE, SITE + "/user/oauth2/foodsharing/callback");
    member.set("rolle", 3);

    assertThat(gitea.idToken(signInAsGitea(gitea)).getStringListClaim("groups"))
        .containsExactly("ambassadors", "members");
  }

  @Test
  void oauth2ProxyGetsTokensThatFitItsCookieAndEndWithinAMinute() {
    TestApp proxy = connect("oauth2-proxy", SITE, SITE + "/oauth2/callback");
    api.patch(id, "'group_mappings': {'team': ['region-741']}").isOk();
    Reply first =
        exchangeByBasic(proxy, "scope", GROUPS, "approval_prompt", "force", "nonce", null);
    Reply tokens = refreshByBasic(proxy, first).isOk();

    // Encrypted and twice in Base64, they must leave room in nginx's 4 KB.
    assertThat(tokens.body()).hasSizeLessThan(2000);
    assertThat(tokens.json().path("expires_in").asInt()).isBetween(30, 59);
    assertThat(proxy.userinfo(tokens).body())
        .contains("\"groups\":[\"team\"]", member.email(), "\"email_verified\":true");

    member.leaveRegions();

    // It tries Basic first, and the form after that.
    refreshByBasic(proxy, tokens).isError(400, "invalid_grant");
    proxy.refresh(tokens).isError(400, "invalid_grant");
  }

  @Test
  void apacheRevokesItsAccessTokenAndThenLogsOut() {
    TestApp apache = connect("apache", SITE + "/intern", SITE + "/foodsharing-callback");
    Reply tokens = exchangeByBasic(apache, "scope", GROUPS);
    assertThat(apache.userinfo(tokens).body()).contains("\"groups\":[\"region-741\"]");

    basic(
            apache,
            "/oauth/revoke",
            Map.of("token_type_hint", "access_token", "token", tokens.json("access_token")))
        .isOk();

    assertLogoutReturnsTo(SITE + "/intern/", tokens);
  }

  @Test
  void springFindsItsSessionByTheSidOfALogoutToken() {
    TestApp spring =
        connect(
            "spring-security", site.start().url(""), site.url("/login/oauth2/code/foodsharing"));
    Reply tokens = exchangeByBasic(spring, "scope", GROUPS);

    assertLogoutReturnsTo(site.url("/"), tokens);

    String notice = site.await("/logout/connect/back-channel/foodsharing", 1).get("logout_token");
    assertThat(TestApp.claimsOf(notice).getClaims())
        .containsEntry("sid", spring.idToken(tokens).getStringClaim("sid"))
        .containsEntry("sub", Integer.toString(member.id()));
  }

  @Test
  void authJsReadsTheProfileFromTheIdToken() {
    TestApp authJs = connect("authjs", SITE, SITE + "/auth/callback/foodsharing");

    assertThat(TestApp.claimsOf(exchangeByBasic(authJs).json("id_token")).getClaims())
        .containsEntry("email", member.email())
        .containsEntry("name", "Test Member")
        .containsEntry("nonce", "the-nonce");
  }

  @Test
  void aBrowserAppRefreshesWithItsScopeAndCanReadTheRefusal() {
    TestApp page = connect("browser-app", SITE, SITE + "/");
    Reply tokens = page.signIn(browser, member, "nonce", null);
    Map<String, String> refresh =
        Map.of(
            "grant_type",
            "refresh_token",
            "refresh_token",
            tokens.json("refresh_token"),
            "scope",
            "openid profile email",
            "client_id",
            id);
    assertThat(
            Http.post(server.url("/oauth/token"), refresh, "Origin", SITE)
                .isOk()
                .json("expires_in"))
        .isEqualTo("300");

    assertLogoutReturnsTo(SITE + "/", tokens);

    Reply refusal =
        Http.post(server.url("/oauth/token"), refresh, "Origin", SITE)
            .isError(400, "invalid_grant");
    assertThat(refusal.header("Access-Control-Allow-Origin")).isEqualTo(SITE);
  }

  @Test
  void aPhoneAppNamesItsRedirectUriOnRefreshAndRevokesToLogOut() {
    TestApp phone = connect("phone-app", "org.example.app", "org.example.app:/callback");
    Reply tokens =
        phone
            .refresh(
                phone.signIn(browser, member, "nonce", null), "redirect_uri", phone.redirectUri())
            .isOk();

    phone.revoke(tokens.json("refresh_token")).isOk();

    phone.refresh(tokens).isError(400, "invalid_grant");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/index.php"})
  void nextcloudAsksForClaimsByNameAndReadsOnlyTheIdToken(String script) {
    TestApp cloud =
        connect("nextcloud", site.start().url(""), site.url(script + "/apps/user_oidc/code"));
    String named =
        "{'email':null,'name':null,'quota':null,'groups':null,'preferred_username':{'essential':true}}"
            .replace('\'', '"');

    Reply tokens =
        cloud.signIn(
            browser,
            member,
            "scope",
            GROUPS,
            "claims",
            "{\"id_token\":%1$s,\"userinfo\":%1$s}".formatted(named));

    assertThat(TestApp.claimsOf(tokens.json("id_token")).getClaims())
        .containsEntry("preferred_username", "fs" + member.id())
        .containsEntry("groups", List.of("region-741"))
        .containsKeys("email", "name", "sid");
    assertLogoutReturnsTo(site.url("/"), tokens, "client_id", id);
    assertThat(
            site.await("/index.php/apps/user_oidc/backchannel-logout/foodsharing", 1)
                .get("logout_token"))
        .isNotNull();
  }

  private TestApp connect(String recipe, String address, String redirectUri) {
    Element secret = register(recipe, address).html().selectFirst("#secret");
    return new TestApp(server, id, secret == null ? null : secret.text(), redirectUri);
  }

  private Reply signInAsGitea(TestApp gitea) {
    String code =
        gitea.code(
            browser,
            member,
            "scope",
            GROUPS + " openid",
            "nonce",
            null,
            "code_challenge",
            null,
            "code_challenge_method",
            null);
    return basic(
            gitea,
            "/oauth/token",
            Map.of(
                "grant_type",
                "authorization_code",
                "code",
                code,
                "redirect_uri",
                gitea.redirectUri()))
        .isOk();
  }

  private Reply exchangeByBasic(TestApp client, String... changes) {
    Map<String, String> form =
        Map.of(
            "grant_type",
            "authorization_code",
            "code",
            client.code(browser, member, changes),
            "redirect_uri",
            client.redirectUri(),
            "code_verifier",
            TestApp.VERIFIER.getValue());
    return basic(client, "/oauth/token", form).isOk();
  }

  private Reply refreshByBasic(TestApp client, Reply tokens) {
    return basic(
        client,
        "/oauth/token",
        Map.of("grant_type", "refresh_token", "refresh_token", tokens.json("refresh_token")));
  }

  private Reply basic(TestApp client, String route, Map<String, String> form) {
    String credentials =
        Base64.getEncoder().encodeToString((id + ":" + client.secret()).getBytes(UTF_8));
    return Http.post(server.url(route), form, "Authorization", "Basic " + credentials);
  }

  private void assertLogoutReturnsTo(String address, Reply tokens, String... more) {
    Map<String, String> query =
        Http.with(
            Map.of("id_token_hint", tokens.json("id_token"), "post_logout_redirect_uri", address),
            more);

    assertThat(browser.open(server.url("/oauth/logout?" + Http.encode(query))).header("Location"))
        .isEqualTo(address);
    assertThat(browser.open(server.url("/oauth/apps")).isLogin()).isTrue();
  }
}
