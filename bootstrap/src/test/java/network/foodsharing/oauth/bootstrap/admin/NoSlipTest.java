package network.foodsharing.oauth.bootstrap.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoSlipTest extends OnTheDemo {
  private final AdminApi api = new AdminApi(server);
  private final Agent orga = Agent.loggedIn(TestMember.orga(server));
  private final String own = "/" + app.id();
  private final TestMember ambassador = TestMember.create(server, 741);
  private final Reply tokens = signIn();

  @BeforeEach
  void signInAnAmbassadorAndTheMemberAgain() {
    server.sql("INSERT INTO fs_botschafter VALUES (?, 741)", ambassador.id());
    app.set("region_ids", "741").signIn(new Agent(), ambassador);
    app.signIn(new Agent(), member);
  }

  @Test
  void theFormFirstSaysHowManyAChangeSignsOutAndKeepsAllThatWasTyped() {
    String uris = TestApp.CALLBACK + "\nhttps://a.example/cb?a=1&b=2";
    Reply question =
        orga.submit(
            form(), "#save", "ambassadors_only", "true", "name", "\"<b>", "redirect_uris", uris);
    assertThat(question.html().select("#signs-out").text()).contains("1 von 2");
    assertThat(question.html().select("#own-login")).hasSize(1);
    app.userinfo(tokens).isOk();

    Reply back = orga.submit(question, "#back", "back", "1");
    assertThat(back.html().selectFirst("#name").val()).isEqualTo("\"<b>");
    assertThat(orga.submit(back, "#save").html().select("#signs-out")).hasSize(1);

    assertThat(orga.submit(question, "#confirm").text())
        .contains("\"<b>", "https://a.example/cb?a=1&b=2");
    app.userinfo(tokens).isError(401, "invalid_token");
    assertThat(orga.submit(question, "#confirm").status()).isEqualTo(409);
  }

  @Test
  void aChangeThatSignsNobodyOutIsSavedUnasked() {
    assertThat(orga.submit(form(), "#save", "include_subregions", "true").text())
        .contains("Gespeichert.");
  }

  @Test
  void bothFormsRefuseAmbassadorsOnlyWithoutARegion() {
    Reply blank = orga.open(server.url("/admin/oauthclients/-/new"));
    for (Reply form : List.of(form(), blank)) {
      Reply refused =
          orga.submit(form, "#save", "ambassadors_only", "true", "required_region_ids", null);
      assertThat(refused.status()).isEqualTo(400);
      assertThat(refused.html().select("#ambassadors_only-notes .problem").text())
          .contains("mindestens einen Bezirk");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "PATCH | {'ambassadors_only': true} | 1",
        "PATCH | {'required_region_ids': [800]} | 2",
        "PATCH | {'active': false} | 2",
        "PATCH | {'name': 'x', 'regenerate_secret': true} | 0",
        "DELETE | | 2"
      })
  void aDryRunCountsMembersAndChangesNothing(String method, String body, int signsOut) {
    Reply before = api.call("GET", own, null);
    assertThat(api.call(method, own + "?dry_run=true", body).isOk().body())
        .isEqualTo("{\"success\":true,\"signs_out\":" + signsOut + "}");
    assertThat(api.call("GET", own, null).header("ETag")).isEqualTo(before.header("ETag"));
    app.refresh(tokens).isOk();
  }

  @Test
  void aDryRunThatIsUnclearOrImpossibleDoesNothing() {
    for (String query : List.of("?dry_run=yes", "?dry_run", "?dry_run=true&dry_run=false")) {
      assertThat(api.call("PATCH", own + query, "{'active': false}").json().at("/fields/dry_run"))
          .hasSize(1);
    }
    assertThat(api.call("PATCH", own + "?dry_run=true", "{'name': ''}").json().at("/fields/name"))
        .hasSize(1);
    assertThat(
            api.call("POST", "/members/" + member.id() + "/sign-out?dry_run=true", null).status())
        .isEqualTo(400);
    app.refresh(tokens).isOk();
  }

  private Reply form() {
    return orga.open(server.url("/admin/oauthclients" + own + "/edit"));
  }
}
