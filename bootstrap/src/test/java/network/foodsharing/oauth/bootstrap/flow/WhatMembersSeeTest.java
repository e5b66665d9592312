package network.foodsharing.oauth.bootstrap.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatMembersSeeTest extends OnTheDemo {
  private static final String OPERATOR = "AG <b>Wiki</b> {{lang}}, wiki@example.org";
  private static final String POLICY = "https://app.example.org/#/privacy";

  private final AdminApi api = new AdminApi(server);
  private final String home = "https://app.example.org/" + app.id();

  @Test
  void consentSaysWhoIsAskingAndRefusalsAndErrorsSayWhomToAsk() {
    describe("'policy_uri': '" + POLICY + "'");
    Reply consent = browser.logIn(authorize(), member.email());
    assertThat(consent.text()).contains(OPERATOR);
    assertThat(links(consent)).contains(home, POLICY);

    assertThat(asked(authorize("redirect_uri", "https://elsewhere.example/"))).contains(OPERATOR);
    assertThat(
            authorize("redirect_uri", "https://elsewhere.example/")
                .html()
                .select("[href*=elsewhere]"))
        .isEmpty();
    app.set("region_ids", "800");
    assertThat(asked(authorize())).contains(OPERATOR);
    api.patch(app.id(), "'active': false").isOk();
    Reply switchedOffMeanwhile = browser.approve(consent);
    assertThat(asked(switchedOffMeanwhile)).contains(OPERATOR);
    assertThat(links(switchedOffMeanwhile)).contains(home);
  }

  @Test
  void anAppIsOfferedWhileItIsListedAndAdmitsTheMember() {
    browser.cookies.putAll(Agent.loggedIn(member).cookies);
    describe("'listed': false");
    assertThat(links(apps())).doesNotContain(home);
    api.patch(app.id(), "'listed': true, 'required_region_ids': [2], 'include_subregions': true")
        .isOk();
    assertThat(links(apps())).containsOnlyOnce(home);
    signIn();
    assertThat(links(apps())).containsOnlyOnce(home);

    for (String refusing :
        List.of(
            "'include_subregions': false",
            "'include_subregions': true, 'minimum_role': 'orga'",
            "'minimum_role': 'foodsharer', 'active': false")) {
      api.patch(app.id(), refusing).isOk();
      assertThat(links(apps())).as(refusing).doesNotContain(home);
    }
  }

  @Test
  void anAppThatSkipsConsentAsksOnlyIfItWantsToOrNoLongerSkips() {
    api.patch(app.id(), "'skip_consent': true").isOk();

    app.exchange(browser.logIn(authorize(), member.email()).returned("code")).isOk();
    assertThat(authorize("prompt", "none").returned("code")).isNotNull();
    assertThat(authorize("prompt", "consent").isConsent()).isTrue();
    api.patch(app.id(), "'skip_consent': false").isOk();
    assertThat(authorize().isConsent()).isTrue();
  }

  @Test
  void anAppThatSkipsConsentStaysOnTheListUntilItIsDisconnected() {
    api.patch(app.id(), "'skip_consent': true, 'grant_types': ['authorization_code']").isOk();
    signIn();
    pass(Duration.ofHours(2));
    assertThat(apps().html().select(".item").text())
        .contains("Test app", "E-Mail-Adresse", "ohne Nachfrage");
    Reply tokens = signIn();
    String unspent = app.code(browser, member);

    assertThat(browser.submit(apps(), "[name=client]").html().select(".item")).isEmpty();

    app.userinfo(tokens).isError(401, "invalid_token");
    app.exchange(unspent).isError(400, "invalid_grant");
    assertThat(authorize().returned("code")).isNotNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "client_uri | 'client_uri': 'javascript:alert(1)', 'listed': true",
        "client_uri | 'client_uri': 'http://app.example.org'",
        "client_uri | 'client_uri': 'org.example.app:/home'",
        "client_uri | 'client_uri': 'https:///nowhere'",
        "policy_uri | 'policy_uri': 'https://foodsharing.de@elsewhere.example/'",
        "policy_uri | 'policy_uri': 'https://a.example/ https://b.example/'",
        "operator | 'operator': 'two\\nlines'",
        "listed | 'listed': true",
        "skip_consent | 'confidential': false, 'skip_consent': true"
      })
  void aBadValueIsRefusedByItsFieldAlone(String field, String members) {
    Reply refusal = api.call("POST", "", AdminApi.client("new-" + app.id(), members));

    assertThat(refusal.status()).isEqualTo(400);
    assertThat(refusal.json().get("fields").fieldNames()).toIterable().containsExactly(field);
  }

  @Test
  void aChangeCannotTakeAwayWhatAFlagNeeds() {
    api.patch(app.id(), "'client_uri': 'http://localhost:3000/', 'listed': true").isOk();
    assertThat(api.patch(app.id(), "'client_uri': null").body()).contains("needs a client_uri");
    api.patch(app.id(), "'client_uri': null, 'listed': false").isOk();

    TestApp withoutSecret = TestApp.withoutSecret(server, TestApp.CALLBACK);
    assertThat(api.patch(withoutSecret.id(), "'skip_consent': true").body())
        .contains("only for confidential");
  }

  @Test
  void theHistoryNamesRegions() {
    member.set("rolle", 4);
    api.patch(app.id(), "'required_region_ids': [800]").isOk();
    api.patch(
            app.id(), "'required_region_ids': [1567], 'group_mappings': {'team': ['region-1566']}")
        .isOk();

    Reply page = browser.walk(server.url("/admin/oauthclients/" + app.id()), member.email());

    assertThat(page.html().select(".history").text())
        .contains("800 (Hamburg) → 1567 (Köln-Ehrenfeld)", "team = region-1566 (Köln-Nippes)");
  }

  private void describe(String more) {
    api.patch(app.id(), "'operator': '%s', 'client_uri': '%s', %s".formatted(OPERATOR, home, more))
        .isOk();
  }

  private Reply apps() {
    return browser.open(server.url("/oauth/apps")).isOk();
  }

  private static String asked(Reply page) {
    return page.html().select("#ask").text();
  }

  private static List<String> links(Reply page) {
    return page.html().select("main a").eachAttr("href");
  }
}
