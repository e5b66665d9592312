package network.foodsharing.oauth.bootstrap.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestDevice;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import org.junit.jupiter.api.Test;

class DevicePageTest extends OnDevices {
  private static final String WRONG = "BBBB-BBBB";

  @Test
  void theCompleteAddressFillsTheCodeInAfterTheLoginAndApprovesNothing() {
    TestDevice device = TestDevice.of(app);
    Reply login = browser.open(device.codes().getVerificationURIComplete() + "&decision=approve");
    assertThat(login.isLogin()).isTrue();

    Reply form = browser.logIn(login, member.email());

    assertThat(form.html().select("[name=user_code]").val()).isEqualTo(device.userCode());
    assertThat(form.text()).doesNotContain("Test app");
    assertThat(browser.submit(form, "[name=user_code]", "decision", "approve").isConsent())
        .isTrue();
    device.poll().isError(400, "authorization_pending");
  }

  @Test
  void aMemberIsAlwaysAskedAndWarnedAndNothingIsRemembered() {
    approved().poll().isOk();
    assertThat(authorize("scope", "openid").isConsent()).isTrue();
    signIn();
    admin.patch(app.id(), "'skip_consent': true, 'name': '<b>TV</b>'").isOk();
    TestDevice device = TestDevice.of(app);

    Reply page = device.enter(browser, member).isOk();

    assertThat(page.isConsent()).isTrue();
    assertThat(page.html().select("h1").text()).contains("<b>TV</b>");
    assertThat(page.html().select("#warning").text())
        .contains(device.userCode(), "das du vor dir hast");
    assertThat(page.header("X-Frame-Options")).isEqualTo("DENY");
    assertThat(
            browser
                .open(page.html().select("#language").attr("abs:href"))
                .html()
                .select("#warning")
                .text())
        .contains(device.userCode(), "in front of you");
  }

  @Test
  void theCodeCountsHoweverItIsTypedAndAWrongOneStaysInTheField() {
    String code = TestDevice.of(app).userCode();

    assertThat(
            type(browser, member, " " + code.toLowerCase(Locale.ROOT).replace("-", " "))
                .isConsent())
        .isTrue();
    for (String pasted : List.of("\u200B" + code, code.replace('-', '−'), "„" + code + "“.")) {
      assertThat(type(browser, member, pasted).isConsent()).as(pasted).isTrue();
    }
    for (String wrong : List.of(WRONG, "\"><b>1")) {
      Reply page = type(browser, member, wrong);
      assertThat(page.html().select("[role=alert]")).hasSize(1);
      assertThat(page.html().select("[name=user_code]").val()).isEqualTo(wrong);
    }
    assertThat(browser.open(server.url("/oauth/device?user_code=call+this+number")).body())
        .doesNotContain("call");
  }

  @Test
  void anAdminCanCopyEveryEndpointThatDiscoveryNames() {
    Reply page =
        Agent.loggedIn(TestMember.orga(server)).open(server.url("/admin/oauthclients/demo-device"));

    assertThat(Http.get(server.url("/.well-known/openid-configuration")).json().properties())
        .filteredOn(entry -> entry.getKey().endsWith("_endpoint"))
        .allSatisfy(entry -> assertThat(page.body()).contains(entry.getValue().asText()));
    assertThat(page.text()).doesNotContain("muss PKCE");
  }

  @Test
  void theCodeIsStillFilledInAfterASecondFactor() {
    member.set("totp_secret", "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ");
    member.set("backup_codes", "[\"AAAA-1111-AAAA\"]");
    TestDevice device = TestDevice.of(app);

    Reply second =
        browser.walk(device.codes().getVerificationURIComplete().toString(), member.email());
    Reply form = browser.submit(second, "#code", "code", "AAAA-1111-AAAA");
    browser.approve(browser.submit(form, "[name=user_code]"));

    device.poll().isOk();
  }

  @Test
  void afterTenWrongCodesEvenARightOneWaitsButNobodyElseDoes() {
    Agent guesser = new Agent("X-Forwarded-For", "203.0.113.28");
    TestDevice device = TestDevice.of(app);
    IntStream.range(0, 9).forEach(count -> type(guesser, member, WRONG).isOk());
    assertThat(device.enter(guesser, member).isConsent()).isTrue();
    type(guesser, member, WRONG).isOk();

    Reply limited = device.enter(guesser, member);

    assertThat(limited.status()).isEqualTo(429);
    assertThat(Integer.parseInt(limited.header("Retry-After"))).isBetween(1, 901);
    assertThat(
            device
                .enter(new Agent("X-Forwarded-For", "203.0.113.28"), TestMember.create(server))
                .isConsent())
        .isTrue();
    assertThat(device.enter(browser, member).isConsent()).isTrue();
    pass(Duration.ofMinutes(15));
    TestDevice.of(app).approve(guesser, member);
  }

  @Test
  void aFormWithoutItsTokenOrFromAnotherMemberApprovesNothing() {
    TestDevice device = TestDevice.of(app);
    Reply page = device.enter(browser, member);
    Agent victim = Agent.loggedIn(TestMember.create(server));
    Reply theirs = victim.open(server.url("/oauth/device"));

    assertThat(
            victim
                .submit(theirs, "[name=user_code]", "user_code", device.userCode(), "csrf", "x")
                .status())
        .isEqualTo(403);
    assertThat(
            browser.submit(page, "[name=decision]", "decision", "approve", "csrf", null).status())
        .isEqualTo(403);
    assertThat(victim.open(page.url()).url()).endsWith("/gone");
    assertThat(
            victim
                .submit(
                    page,
                    "[name=decision]",
                    "decision",
                    "approve",
                    "csrf",
                    theirs.html().select("[name=csrf]").val())
                .url())
        .endsWith("/gone");
    assertThat(browser.submit(page, "[name=decision]", "decision", "maybe").isConsent()).isTrue();
    device.poll().isError(400, "authorization_pending");
  }

  @Test
  void aMemberWhoseLoginHasGoneLogsInAndIsAskedAgain() {
    TestDevice device = TestDevice.of(app);
    Reply page = device.enter(browser, member);
    Agent later = new Agent();

    Reply again = later.logIn(later.approve(page), member.email());

    device.poll().isError(400, "authorization_pending");
    later.approve(again);
    device.poll().isOk();
  }

  @Test
  void manyClicksAtOnceMakeOneGrantAndAllSaySo() {
    TestDevice device = TestDevice.of(app);
    Reply page = device.enter(browser, member);

    assertThat(Unchecked.race(4, () -> browser.approve(page).url()))
        .allMatch(url -> url.endsWith("/approved"));

    assertThat(deny(page).url()).endsWith("/approved");
    assertThat(openGrants()).hasSize(1);
    device.poll().isOk();
  }

  @Test
  void theFirstOfTwoMembersDecides() {
    TestDevice device = TestDevice.of(app);
    TestMember other = TestMember.create(server);
    Agent theirs = new Agent();
    Reply page = device.enter(theirs, other);
    device.approve(browser, member);

    assertThat(theirs.approve(page).url()).endsWith("/gone");
    assertThat(device.enter(theirs, other).isConsent()).isFalse();
    assertThat(app.idToken(device.poll().isOk()).getSubject()).hasToString("" + member.id());
  }

  @Test
  void aRefusedMemberIsToldWhyAndCanStopTheDevice() {
    TestDevice device = TestDevice.of(app);
    Reply asked = device.enter(browser, member);
    admin.patch(app.id(), "'required_region_ids': [1567]").isOk();

    assertThat(browser.approve(asked).status()).isEqualTo(403);
    Reply page = device.enter(browser, member);

    assertThat(page.status()).isEqualTo(403);
    assertThat(page.text()).contains("Ehrenfeld");
    device.poll().isError(400, "authorization_pending");
    deny(page);
    device.poll().isError(400, "access_denied");
  }
}
