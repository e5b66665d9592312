package network.foodsharing.oauth.bootstrap.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import org.junit.jupiter.api.Test;

class AdminPagesTest extends OnTheDemo {
  private final TestMember admin = TestMember.orga(server);
  private final Agent orga = Agent.loggedIn(admin);
  private final String id = "form-" + member.id();
  private final String own = "/" + app.id();

  @Test
  void theFormHasTheManualsFieldsAndTheSecretIsShownOnce() {
    Reply form =
        orga.open(
            open("").html().selectFirst("a:containsOwn(+ Neuen Client erstellen)").absUrl("href"));
    assertThat(form.html().select("label, legend").eachText())
        .contains(
            "Client-ID",
            "Name",
            "Confidential Client",
            "Redirect URIs",
            "Scopes",
            "Grant Types",
            "Required Regions");

    String[] entries = {
      "identifier",
      id,
      "name",
      "Möhre <b>🥕</b>",
      "redirect_uris",
      " " + TestApp.CALLBACK + "\u00A0\r\n\r\n" + TestApp.CALLBACK
    };
    Reply page = orga.submit(form, "#save", entries);
    String secret = page.html().selectFirst("#secret").text();
    assertThat(page.header("Cache-Control")).isEqualTo("no-store");
    assertThat(page.html().select("h1").text()).isEqualTo("Möhre <b>🥕</b>");
    assertThat(page.html().select("#client_id, #issuer, #discovery").eachText())
        .containsExactly(id, server.url(""), server.url("/.well-known/openid-configuration"));
    new TestApp(server, id, secret, TestApp.CALLBACK).signIn(browser, member);

    assertThat(orga.open(page.url()).isOk().body()).doesNotContain(secret);
    assertThat(orga.submit(form, "#save", entries).text()).contains("schon vergeben");
  }

  @Test
  void anErrorStandsBesideItsFieldAndAllThatWasTypedStays() {
    String uris = "\nhttps://ok.example/cb\nhttps://a.example/#x</textarea>";
    Reply page =
        orga.submit(
            open("/-/new"),
            "#save",
            "identifier",
            id,
            "name",
            "\"Wiki\"",
            "confidential",
            null,
            "redirect_uris",
            uris,
            "scopes",
            "openid",
            "required_region_ids",
            "741",
            "backchannel_logout_uri",
            "ftp://x");

    assertThat(page.status()).isEqualTo(400);
    assertThat(page.html().select("#redirect_uris-notes .problem").text())
        .startsWith("Zeile 3: Ein Fragment");
    assertThat(page.html().select("details[open] #backchannel_logout_uri-notes .problem"))
        .hasSize(1);
    assertThat(page.html().selectFirst("#redirect_uris").wholeText()).endsWith(uris);
    assertThat(page.html().selectFirst("#name").val()).isEqualTo("\"Wiki\"");
    assertThat(page.html().select("[checked][name]").eachAttr("name"))
        .containsExactly("grant_types", "required_region_ids", "claims_in_id_token");
  }

  @Test
  void thePickerTellsNamesakesApartMarksGroupsAndSavesNothingOnEnter() {
    Reply found =
        orga.submit(open(own + "/edit"), "#save", "region_search", "innenstadt", "name", "Typed");
    assertThat(found.html().select("#required_region_ids label.check").eachText())
        .containsExactly("Innenstadt in Hamburg · ID 801", "Innenstadt in Köln · ID 1568");
    assertThat(new AdminApi(server).call("GET", own, null).json("name")).isEqualTo("Test app");

    Reply again =
        orga.submit(
            found, "#save", "required_region_ids", "1567", "region_search", "1600", "find", "1");
    assertThat(again.text()).contains("AG Fairteiler Arbeitsgruppe");
    Reply saved = orga.submit(again, "#save");
    assertThat(saved.text()).contains("Typed", "Köln-Ehrenfeld in Köln");
    assertThat(saved.html().selectFirst("#admitted").text()).isEqualTo("1");
  }

  @Test
  void theSecondOfTwoAdminsSeesWhatTheFirstSavedBeforeOverwritingIt() {
    Reply form = open(own + "/edit");
    orga.submit(form, "#save", "name", "First").isOk();
    Reply conflict = orga.submit(form, "#save", "name", "Second");

    assertThat(conflict.status()).isEqualTo(409);
    assertThat(conflict.html().select("form .problem").eachText())
        .containsExactly("Jetzt gespeichert: First");
    assertThat(orga.submit(conflict, "#save").html().select("h1").text()).isEqualTo("Second");
  }

  @Test
  void theListFindsByNameIdOrRegionAndCountsMembersSignedIn() {
    signIn();
    signIn();
    assertThat(open("?q=" + app.id()).html().select(".item dd").eachText())
        .hasSize(5)
        .containsSequence("alle", "1");
    assertThat(open("?q=koeln+planer").html().select(".item").text())
        .contains("demo-region", "Köln-Ehrenfeld")
        .doesNotContain("demo-server");
    assertThat(open("?q=%25").text()).contains("Kein Client passt");
  }

  @Test
  void whyCantTheySignInGivesTheRealDecision() {
    TestMember unconfirmed = TestMember.create(server, 1567);
    unconfirmed.set("active", 0);
    Map.of(
            "+12345",
            "Max Mustermann: Darf diese App nutzen",
            "23456",
            "beworben",
            "" + member.id(),
            "In keinem",
            "" + unconfirmed.id(),
            "nicht bestätigt",
            "999999999",
            "kein Mitglied",
            "max",
            "eine Zahl")
        .forEach(
            (typed, words) ->
                assertThat(
                        open("/demo-region?member=" + typed).html().selectFirst("#verdict").text())
                    .contains(words));
  }

  @Test
  void aNewSecretIsMadeOncePerConfirmationAndTheOldOneMayStay() {
    Reply question = open(own + "/secret");
    assertThat(orga.submit(question, "#confirm", "keep_old_secret_hours", "-1").status())
        .isEqualTo(400);
    Reply page = orga.submit(question, "#confirm", "keep_old_secret_hours", "2");
    assertThat(orga.submit(question, "#confirm").status()).isEqualTo(409);

    assertThat(page.text()).contains("Das vorige Secret gilt noch");
    app.introspect("x").isOk();
    String secret = page.html().selectFirst("#secret").text();
    new TestApp(server, app.id(), secret, app.redirectUri()).introspect("x").isOk();
    assertThat(
            server.query(
                "SELECT changes FROM oidc_client_history WHERE client_id = ? AND event = 'NEW_SECRET'",
                app.id()))
        .containsExactly("{}");
  }

  @Test
  void deactivatingAndDeletingSayWhomTheySignOutAndTheHistoryStays() {
    Reply tokens = signIn();
    assertThat(open(own + "/delete").text()).contains("ausgeloggt werden: 1");
    orga.submit(open(own + "/deactivate"), "#confirm").isOk();
    orga.submit(open(own + "/activate"), "#confirm").isOk();
    app.userinfo(tokens).isError(401, "invalid_token");
    signIn();

    assertThat(orga.submit(open(own + "/delete"), "#confirm").html().select("a").eachText())
        .contains(app.id());
    Reply gone = open(own);
    assertThat(gone.status()).isEqualTo(404);
    assertThat(gone.html().select(".history li").eachText())
        .hasSize(4)
        .element(2)
        .asString()
        .startsWith("Geändert")
        .endsWith("Test Member (" + admin.id() + ") Aktiv: ja → nein");
  }

  @Test
  void aCountThatFailsIsNamedAsSuchAndItsPageStillOpens() {
    server.sql("RENAME TABLE oidc_grant TO away");
    try {
      for (String route : List.of("", own, own + "/deactivate")) {
        assertThat(open(route).isOk().html().text())
            .containsAnyOf("Ließ sich gerade nicht zählen", "Could not be counted just now");
      }
    } finally {
      server.sql("RENAME TABLE away TO oidc_grant");
    }
  }

  private Reply open(String route) {
    return orga.open(server.url("/admin/oauthclients" + route));
  }
}
