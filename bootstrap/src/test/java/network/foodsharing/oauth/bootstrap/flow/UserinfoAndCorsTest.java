package network.foodsharing.oauth.bootstrap.flow;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserinfoAndCorsTest extends OnTheDemo {
  private static final String ALLOWED = "Access-Control-Allow-Origin";

  private final String userinfo = server.url("/oauth/userinfo");

  @Test
  void theTokenMayComeInTheHeaderOrAPostFormButNotInTheUrl() {
    String token = signIn().json("access_token");
    JsonNode claims =
        Http.get(userinfo + "?schema=openid", "Authorization", "bearer " + token).isOk().json();
    assertThat(Http.send("POST", userinfo, null, "Authorization", "Bearer " + token).json())
        .isEqualTo(claims);
    assertThat(Http.post(userinfo, Map.of("access_token", token)).json()).isEqualTo(claims);
    Http.post(userinfo, Map.of("access_token", token), "Authorization", "Bearer " + token)
        .isError(400, "invalid_request");
    assertThat(
            Http.get(userinfo + "?access_token=" + token)
                .isError(401, "invalid_token")
                .header("WWW-Authenticate"))
        .isEqualTo("Bearer realm=\"oauth\"");
    assertThat(
            Http.get(userinfo, "Authorization", "Bearer a.b.c")
                .isError(401, "invalid_token")
                .header("WWW-Authenticate"))
        .contains("error=\"invalid_token\"");
  }

  @Test
  void claimsAreReadFreshAndAScopeTakenFromTheClientYieldsNoneAtOnce() {
    Reply tokens = signIn();
    member.set("name", "Jörg \"🥕\"");
    app.set("scopes", "openid profile");
    assertThat(app.userinfo(tokens).json("given_name")).isEqualTo("Jörg \"🥕\"");
    assertThat(app.userinfo(tokens).json().has("email")).isFalse();
    assertThat(app.idToken(app.refresh(tokens)).getClaim("email")).isNull();
  }

  @Test
  void discoveryAndKeysAreOpenToEveryOrigin() {
    for (String name : List.of("openid-configuration", "oauth-authorization-server", "jwks.json")) {
      assertThat(
              Http.get(server.url("/.well-known/" + name), "Origin", "https://any.example")
                  .header(ALLOWED))
          .isEqualTo("*");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/oauth/token", "/oauth/userinfo", "/oauth/revoke"})
  void registeredOriginsMayCallAndReadErrorsAndOthersMayNot(String route) {
    String origin = "https://app.example.org";
    Reply preflight =
        Http.send(
            "OPTIONS",
            server.url(route),
            null,
            "Origin",
            origin,
            "Access-Control-Request-Method",
            "POST");
    assertThat(preflight.status()).isEqualTo(204);
    assertThat(preflight.header(ALLOWED)).isEqualTo(origin);
    assertThat(preflight.header("Access-Control-Allow-Headers")).contains("Authorization");

    Reply refused = Http.post(server.url(route), Map.of(), "Origin", origin);
    assertThat(refused.status()).isEqualTo(401);
    assertThat(refused.header(ALLOWED)).isEqualTo(origin);
    assertThat(refused.header("Vary")).isEqualTo("Origin");
    assertThat(
            Http.post(server.url(route), Map.of(), "Origin", origin + ".evil.example")
                .header(ALLOWED))
        .isNull();
  }

  @Test
  void pagesAndTheAdminApiAreOpenToNoOrigin() {
    assertThat(
            new AdminApi(server)
                .call("GET", "", null, "Origin", "https://app.example.org")
                .isOk()
                .header(ALLOWED))
        .isNull();
    assertThat(
            Http.get(server.url("/oauth/login"), "Origin", "https://app.example.org")
                .isOk()
                .header(ALLOWED))
        .isNull();
  }

  @Test
  void aBrowserAppCanReadThatItsRequestWasTooLarge() {
    String[] headers = {"Origin", "https://app.example.org", "X-Padding", "x".repeat(66_000)};

    Reply refusal =
        Http.get(server.url("/oauth/userinfo"), headers).isError(431, "invalid_request");

    assertThat(refusal.header("Access-Control-Allow-Origin")).isIn("*", "https://app.example.org");
    assertThat(
            Http.get(server.url("/api/admin/oauthclients"), headers)
                .header("Access-Control-Allow-Origin"))
        .isNull();
  }
}
