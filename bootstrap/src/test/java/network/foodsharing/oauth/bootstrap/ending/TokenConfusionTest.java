package network.foodsharing.oauth.bootstrap.ending;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.AppServer;
import network.foodsharing.oauth.bootstrap.harness.Forgeries;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TokenConfusionTest extends OnTheDemo {
  @Test
  void eachKindOfTokenWorksInItsOwnPlaceAndInNoOther() {
    Map<String, String> tokens = new LinkedHashMap<>();
    try (AppServer site = new AppServer().start()) {
      app.listeningAt(site).signIn(new Agent(), member);
      new AdminApi(server).call("POST", "/members/" + member.id() + "/sign-out", null);
      tokens.put("logout token", site.await("/logout", 1).get("logout_token"));
    }
    Reply issued = signIn();
    List.of("access_token", "id_token", "refresh_token")
        .forEach(kind -> tokens.put(kind, issued.json(kind)));
    tokens.put("code", app.code(browser, member));
    tokens.put("cookie", browser.cookies.get("oauth_login"));
    tokens.put("ticket", authorize("prompt", "consent").html().selectFirst("[name=ticket]").val());
    tokens.put(
        "logout ticket",
        browser.open(server.url("/oauth/logout")).html().selectFirst("[name=ticket]").val());

    Map<String, Predicate<String>> places =
        Map.of(
            "access_token", this::opensUserinfo,
            "id_token", this::servesAsHint,
            "refresh_token", token -> app.refresh(issued, "refresh_token", token).status() == 200,
            "code", token -> app.exchange(token).status() == 200,
            "cookie",
                token ->
                    Http.get(server.url("/oauth/apps"), "Cookie", "oauth_login=" + token).status()
                        == 200,
            "ticket",
                token ->
                    browser.open(server.url("/oauth/authorize/resume?ticket=" + token)).status()
                        == 200);
    places.forEach(
        (place, works) ->
            assertThat(tokens.keySet())
                .filteredOn(kind -> works.test(tokens.get(kind)))
                .containsExactly(place));
    assertThat(tokens.keySet())
        .filteredOn(kind -> app.introspect(tokens.get(kind)).json().get("active").asBoolean())
        .containsExactly("access_token", "refresh_token");
  }

  @ParameterizedTest
  @EnumSource
  void aTokenWithoutOurSignatureIsRefusedEverywhere(Forgeries.Way way) {
    Reply tokens = signIn();
    String forged = Forgeries.of(tokens.json("access_token"), way, server);
    assertThat(opensUserinfo(forged)).isFalse();
    assertThat(app.introspect(forged).json("active")).isEqualTo("false");
    assertThat(servesAsHint(Forgeries.of(tokens.json("id_token"), way, server))).isFalse();
    app.revoke(forged).isOk();
    app.userinfo(tokens).isOk();
  }

  private boolean opensUserinfo(String token) {
    int status =
        Http.get(server.url("/oauth/userinfo"), "Authorization", "Bearer " + token).status();
    assertThat(status).isIn(200, 401);
    return status == 200;
  }

  private boolean servesAsHint(String token) {
    return authorize("prompt", "none", "id_token_hint", token).returned("code") != null;
  }
}
