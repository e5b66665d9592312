package network.foodsharing.oauth.bootstrap.flow;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoginTest extends OnTheDemo {
  @Test
  void theEmailIsTrimmedAndComparedWithoutCaseAndTheCookieIsGuarded() {
    Reply answer =
        browser.submitOnly(
            authorize(),
            "[name=password]",
            "email",
            " " + member.email().toUpperCase(Locale.ROOT) + " ",
            "password",
            TestMember.PASSWORD);
    assertThat(answer.status()).isEqualTo(303);
    assertThat(answer.header("Set-Cookie"))
        .matches("oauth_login=[0-9a-f]{64}; Path=/; HttpOnly; SameSite=Lax; Max-Age=86400");
    assertThat(browser.follow(answer).isConsent()).isTrue();
  }

  @Test
  void aWrongPasswordAndAnUnknownAddressGetTheSamePageAndKeepTheAddress() {
    Reply page = authorize();
    Reply wrong =
        browser.submit(
            page,
            "[name=password]",
            "email",
            member.email(),
            "password",
            TestMember.PASSWORD + " ");
    Reply unknown = browser.logIn(page, "nobody@example.org");
    assertThat(wrong.text()).contains("stimmt nicht");
    assertThat(unknown.body().replace("nobody@example.org", member.email()))
        .isEqualTo(wrong.body());
    assertThat(
            browser.submit(wrong, "[name=password]", "password", TestMember.PASSWORD).isConsent())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "active, 0, nicht bestätigt",
    "deleted_at, 2026-01-01, stimmt nicht",
    "password, '', stimmt nicht"
  })
  void thePlatformsRulesKeepAMemberOut(String column, String value, String words) {
    member.set(column, value);
    assertThat(browser.logIn(authorize(), member.email()).text()).contains(words);
    assertThat(browser.cookies).doesNotContainKey("oauth_login");
  }

  @Test
  void theBlacklistCountsAtLoginOnly() {
    Reply tokens = signIn();
    server.sql("INSERT INTO fs_email_blacklist VALUES (?)", "MEMBER" + member.id() + "@*");
    app.refresh(tokens).isOk();
    assertThat(new Agent().walk(app.authorizeUrl(), member.email()).text())
        .contains("kein Login möglich");
  }

  @Test
  void aFormFromAnotherBrowserLogsNobodyIn() {
    Reply theirs = new Agent().open(app.authorizeUrl());
    Reply withoutCookie = browser.logIn(theirs, member.email());
    assertThat(withoutCookie.status()).isEqualTo(403);
    assertThat(browser.logIn(theirs, member.email()).status()).isEqualTo(403);
    assertThat(
            browser
                .submit(
                    authorize(),
                    "[name=password]",
                    "csrf",
                    null,
                    "email",
                    member.email(),
                    "password",
                    TestMember.PASSWORD)
                .status())
        .isEqualTo(403);
    assertThat(browser.cookies).doesNotContainKey("oauth_login");
    assertThat(browser.logIn(withoutCookie, member.email()).isConsent()).isTrue();
  }

  @Test
  void tabsThatOpenAtTheSameMomentBothWork() {
    Agent otherTab = new Agent();
    Reply first = authorize("state", "first");
    Reply second = otherTab.open(app.authorizeUrl("state", "second"));
    browser.cookies.putAll(otherTab.cookies);
    Reply firstConsent = browser.logIn(first, member.email());
    Reply secondConsent = browser.logIn(second, member.email());
    assertThat(browser.approve(firstConsent).returned("state")).isEqualTo("first");
    assertThat(browser.approve(secondConsent).returned("state")).isEqualTo("second");
  }

  @Test
  void aLoginLastsADayAndItsEndLeavesGrantsAlone() {
    Reply tokens = signIn();
    pass(Duration.ofHours(23));
    assertThat(authorize().returned("code")).isNotNull();
    pass(Duration.ofHours(1));
    assertThat(authorize().isLogin()).isTrue();
    app.refresh(tokens).isOk();
  }

  @Test
  void promptLoginAsksAgainGivesANewCookieAndKeepsTheSid() {
    var before = app.idToken(signIn());
    Agent thief = new Agent();
    thief.cookies.putAll(browser.cookies);
    pass(Duration.ofMinutes(5));

    Reply page = authorize("prompt", "login");
    assertThat(browser.open(page.url().replace("/login?", "/authorize/resume?")).isLogin())
        .as("skipping the form")
        .isTrue();
    var after = app.idToken(app.exchange(browser.logIn(page, member.email()).returned("code")));

    assertThat(after.getAuthenticationTime()).isAfter(before.getAuthenticationTime());
    assertThat(after.getSessionID()).isNotNull().isEqualTo(before.getSessionID());
    assertThat(thief.open(app.authorizeUrl()).isLogin()).isTrue();
  }

  @Test
  void maxAgeAsksAgainOnlyWhenTheLoginIsOlder() {
    signIn();
    pass(Duration.ofMinutes(5));
    assertThat(authorize("max_age", "3600").returned("code")).isNotNull();
    assertThat(authorize("max_age", "999999999999999").returned("code")).isNotNull();
    assertThat(authorize("max_age", "60", "prompt", "none").returned("error"))
        .isEqualTo("login_required");
    assertThat(browser.logIn(authorize("max_age", "0"), member.email()).returned("code"))
        .isNotNull();
  }

  @Test
  void authTimeStaysOnASilentSignInAndOnRefresh() {
    Reply tokens = signIn();
    pass(Duration.ofMinutes(5));
    assertThat(List.of(signIn("prompt", "none"), app.refresh(tokens)))
        .extracting(later -> app.idToken(later).getAuthenticationTime())
        .containsOnly(requireNonNull(app.idToken(tokens).getAuthenticationTime()));
  }

  @Test
  void selectAccountOffersThePresentMemberOrAnother() {
    signIn();
    Reply page = authorize("prompt", "select_account");
    assertThat(
            browser
                .open(page.html().selectFirst("a:contains(Weiter als Test Member)").attr("href"))
                .returned("code"))
        .isNotNull();
    assertThat(authorize("prompt", "select_account login").text()).doesNotContain("Weiter als");

    TestMember other = TestMember.create(server);
    assertThat(browser.logIn(page, other.email()).text()).contains(other.email());
  }

  @Test
  void aHintForAnotherMemberIsNeverAnsweredForThisOne() {
    TestMember other = TestMember.create(server);
    String theirs = app.signIn(new Agent(), other).json("id_token");
    String mine = signIn().json("id_token");
    pass(Duration.ofHours(2));

    assertThat(authorize("id_token_hint", mine, "prompt", "none").returned("code")).isNotNull();
    assertThat(authorize("id_token_hint", theirs, "prompt", "none").returned("error"))
        .isEqualTo("login_required");
    assertThat(browser.logIn(authorize("id_token_hint", theirs), member.email()).returned("error"))
        .isEqualTo("login_required");
    assertThat(app.idToken(app.signIn(browser, other, "id_token_hint", theirs)).getSubject())
        .hasToString(Integer.toString(other.id()));
  }
}
