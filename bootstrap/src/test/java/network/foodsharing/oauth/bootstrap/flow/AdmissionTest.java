package network.foodsharing.oauth.bootstrap.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AdmissionTest extends OnTheDemo {
  /** The ways to lose access. */
  enum Loss {
    LEAVES_REGION,
    IS_DELETED,
    ROW_VANISHES,
    CHANGES_PASSWORD,
    IS_UNCONFIRMED,
    POLICY_TIGHTENS,
    CLIENT_IS_DEACTIVATED
  }

  @ParameterizedTest
  @EnumSource
  void lostAccessShowsOnTheNextCallOfEveryKind(Loss loss) {
    app.set("region_ids", "741");
    Reply forUserinfo = signIn();
    Reply forRefresh = signIn();
    List<String> forIntrospection =
        List.of(signIn().json("access_token"), signIn().json("refresh_token"));
    String code = app.code(browser, member);
    Reply consent = authorize("prompt", "consent");

    switch (loss) {
      case LEAVES_REGION -> member.leaveRegions();
      case IS_DELETED -> member.delete();
      case ROW_VANISHES -> server.sql("DELETE FROM fs_foodsaver WHERE id = ?", member.id());
      case CHANGES_PASSWORD -> member.set("password", TestMember.NEW_HASH);
      case IS_UNCONFIRMED -> member.set("active", 0);
      case POLICY_TIGHTENS -> app.set("ambassadors_only", true);
      case CLIENT_IS_DEACTIVATED -> app.set("active", false);
    }

    app.userinfo(forUserinfo).isError(401, "invalid_token");
    app.refresh(forRefresh).isError(400, "invalid_grant");
    app.exchange(code).isError(400, "invalid_grant");
    forIntrospection.forEach(
        token -> assertThat(app.introspect(token).body()).isEqualTo("{\"active\":false}"));
    assertThat(authorize().header("Location")).isNull();
    assertThat(browser.approve(consent).header("Location")).isNull();
  }

  @Test
  void accessThatHasEndedDoesNotComeBackWithTheRegion() {
    app.set("region_ids", "741");
    Reply tokens = signIn();
    member.leaveRegions();
    app.refresh(tokens).isError(400, "invalid_grant");
    member.join(741);
    app.refresh(tokens).isError(400, "invalid_grant");
    app.userinfo(signIn()).isOk();
  }

  @Test
  void erikaIsToldWhyAndHasAWayBackWhileMaxGetsIn() {
    TestApp region =
        new TestApp(server, "demo-region", "demo-secret", "http://127.0.0.1:9000/callback");
    Reply page = browser.walk(region.authorizeUrl(), "erika@example.org");

    assertThat(page.status()).isEqualTo(403);
    assertThat(page.text())
        .contains("Köln-Ehrenfeld", "noch nicht aufgenommen", "User not in required regions");
    assertThat(page.html().selectFirst("a.button").attr("href"))
        .startsWith(region.redirectUri() + "?error=access_denied&")
        .contains("state=the-state");
    assertThat(browser.open(region.authorizeUrl("prompt", "none")).returned("error_description"))
        .isEqualTo("User not in required regions");
    region
        .exchange(new Agent().walk(region.authorizeUrl(), "max@example.org").returned("code"))
        .isOk();
  }

  @Test
  void oneOfTheRegionsIsEnoughAndSubregionsCountOnlyWhenSwitchedOn() {
    app.set("region_ids", "2 800");
    assertThat(browser.walk(app.authorizeUrl(), member.email()).text())
        .contains("Deutschland", "Hamburg");
    app.set("include_subregions", true);
    app.userinfo(signIn()).isOk();
    assertThat(
            new Agent().walk(app.authorizeUrl(), TestMember.create(server, 1600).email()).status())
        .as("a working group below")
        .isEqualTo(403);
  }

  @Test
  void ambassadorsOnlyAdmitsTheRegionsAmbassadors() {
    app.set("region_ids", "741").set("ambassadors_only", true);
    assertThat(browser.walk(app.authorizeUrl(), member.email()).text())
        .contains("Botschafter:innen");
    server.sql("INSERT INTO fs_botschafter VALUES (?, 741)", member.id());
    app.userinfo(signIn()).isOk();
  }
}
