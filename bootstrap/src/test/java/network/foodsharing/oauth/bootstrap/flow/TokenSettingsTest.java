package network.foodsharing.oauth.bootstrap.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TokenSettingsTest extends OnTheDemo {
  private final AdminApi api = new AdminApi(server);

  @ParameterizedTest
  @CsvSource({"name, Jürgen", "ascii, juergen", "id, fs"})
  void theUserNameHasTheClientsStyleInTokenAndUserinfo(String style, String start) {
    member.set("name", "Jürgen");
    api.patch(app.id(), "'username_style': '" + style + "'").isOk();
    Reply tokens = signIn();

    assertThat(app.idToken(tokens).getStringClaim("preferred_username"))
        .isEqualTo(start + member.id())
        .isEqualTo(app.userinfo(tokens).json("preferred_username"));
  }

  @Test
  void shortTokensExpireEarlyAndCanStillBeRefreshed() {
    api.patch(app.id(), "'access_token_seconds': 30").isOk();
    Reply tokens = signIn();

    assertThat(tokens.json("expires_in")).isEqualTo("30");
    assertThat(List.of("access_token", "id_token"))
        .map(kind -> TestApp.claimsOf(tokens.json(kind)))
        .map(
            claims ->
                Duration.between(
                    claims.getIssueTime().toInstant(), claims.getExpirationTime().toInstant()))
        .containsOnly(Duration.ofSeconds(30));
    pass(Duration.ofSeconds(31));
    app.userinfo(tokens).isError(401, "invalid_token");
    api.patch(app.id(), "'access_token_seconds': null").isOk();
    assertThat(app.refresh(tokens).json("expires_in")).isEqualTo("3600");
  }

  @ParameterizedTest
  @ValueSource(strings = {"29", "3601", "-1", "99999999999999999999"})
  void aLifetimeOutsideTheServersIsRefused(String seconds) {
    assertThat(
            api.patch(app.id(), "'access_token_seconds': " + seconds)
                .json()
                .at("/fields/access_token_seconds/0")
                .asText())
        .endsWith("30 - 3600");
  }

  @Test
  void aStoredLifetimeNeverOutlastsTheServersAndBlocksNoOtherChange() {
    app.set("settings", "{\"access_token_seconds\":{\"value\":[\"7200\"],\"restricts\":true}}");

    api.patch(app.id(), "'name': 'Renamed'").isOk();
    assertThat(signIn().json("expires_in")).isEqualTo("3600");
  }
}
