package network.foodsharing.oauth.bootstrap.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every route for admins and members, called by a stranger, a member, Orga, and without the CSRF
 * token.
 */
class WhoMayCallTest extends OnTheDemo {
  private final TestMember admin = TestMember.orga(server);
  private final Agent orga = Agent.loggedIn(admin);
  private final Agent plain = Agent.loggedIn(member);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?q=a",
        "/-/new",
        "/-/sign-out",
        "/ID",
        "/ID/edit",
        "/ID/secret",
        "/ID/activate",
        "/ID/deactivate",
        "/ID/delete"
      })
  void anAdminPageIsForOrgaAndAStrangerLogsInAndComesBack(String route) {
    String url = server.url("/admin/oauthclients" + route.replace("ID", app.id()));
    assertThat(browser.logIn(browser.open(url), admin.email()).isOk().url()).isEqualTo(url);
    assertThat(plain.open(url).status()).isEqualTo(403);
  }

  @ParameterizedTest
  @CsvSource({
    "/-/new, 400",
    "/-/sign-out, 404",
    "/ID/edit, 409",
    "/ID/secret, 409",
    "/ID/activate, 409",
    "/ID/deactivate, 409",
    "/ID/delete, 409"
  })
  void anAdminFormNeedsOrgaAndItsToken(String route, int emptyFormGets) {
    String url = server.url("/admin/oauthclients" + route.replace("ID", app.id()));
    assertThat(browser.follow(browser.post(url, Map.of("csrf", tokenOf(orga)))).isLogin()).isTrue();
    assertThat(plain.post(url, Map.of("csrf", tokenOf(plain))).status()).isEqualTo(403);
    assertThat(orga.post(url, Map.of()).status()).isEqualTo(403);
    assertThat(orga.post(url, Map.of("csrf", tokenOf(plain))).status()).isEqualTo(403);
    assertThat(orga.post(url, Map.of("csrf", tokenOf(orga))).status()).isEqualTo(emptyFormGets);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/disconnect", "/sign-out"})
  void aMembersFormNeedsALoginAndItsToken(String route) {
    String url = server.url("/oauth/apps" + route);
    assertThat(browser.follow(browser.post(url, Map.of())).isLogin()).isTrue();
    for (Agent agent : List.of(plain, orga)) {
      assertThat(agent.post(url, Map.of()).status()).isEqualTo(403);
      assertThat(agent.post(url, Map.of("csrf", tokenOf(agent))).status()).isEqualTo(303);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "GET, '', 200",
    "GET, /ID, 200",
    "POST, '', 400",
    "PATCH, /ID, 200",
    "DELETE, /ID, 200",
    "POST, /members/MEMBER/sign-out, 200"
  })
  void theApiIsForOrgaWithTheHeaderOnWrites(String method, String route, int expected) {
    String url =
        server.url(
            AdminApi.ROUTE + route.replace("ID", app.id()).replace("MEMBER", "" + member.id()));
    String body = method.startsWith("P") ? "{}" : null;
    String token = orga.open(server.url(AdminApi.ROUTE)).header("X-CSRF-Token");

    Http.send(method, url, body).isError(401, "unauthorized");
    Http.send(method, url, body, "Authorization", "Bearer " + AdminApi.TOKEN + "x")
        .isError(401, "unauthorized");
    Http.send(
            method,
            url,
            body,
            "Authorization",
            "Bearer " + app.signIn(orga, admin).json("access_token"))
        .isError(401, "unauthorized");
    Http.send(method, url, body, plain.headers("X-CSRF-Token", tokenOf(plain)))
        .isError(403, "forbidden");
    assertThat(Http.send(method, url, body, orga.headers()).status())
        .isEqualTo(method.equals("GET") ? 200 : 403);
    assertThat(Http.send(method, url, body, orga.headers("X-CSRF-Token", token)).status())
        .isEqualTo(expected);
  }

  @Test
  void theRightIsCheckedAtEachRequestAndAWorkingGroupsAdminsHaveItToo() {
    String url = server.url("/admin/oauthclients");
    admin.set("rolle", 5);
    orga.open(url).isOk();
    admin.set("rolle", 3);
    admin.join(6704);
    assertThat(orga.open(url).status()).isEqualTo(403);
    server.sql("INSERT INTO fs_botschafter VALUES (?, 6704)", admin.id());
    orga.open(url).isOk();
    admin.set("password", TestMember.NEW_HASH);
    assertThat(orga.open(url).isLogin()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://evil.example",
        "//evil.example",
        "@evil.example",
        "/oauth/apps/../../x",
        "/oauth/apps/%2E%2E/x",
        "/oauth/apps\r\nX: y"
      })
  void aLoginLeadsOnlyToOurOwnPages(String next) {
    Reply answer =
        browser.submitOnly(
            browser.open(server.url("/oauth/login")),
            "#email",
            "email",
            member.email(),
            "password",
            TestMember.PASSWORD,
            "next",
            next);
    assertThat(answer.header("Location")).isEqualTo(server.url("/oauth/apps"));
  }

  private String tokenOf(Agent agent) {
    return agent.open(server.url("/oauth/apps")).html().selectFirst("[name=csrf]").val();
  }
}
