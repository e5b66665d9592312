package network.foodsharing.oauth.bootstrap.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.jwk.JWKSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.CommandLine;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OutsideDatabaseTest {
  private final TestServer server = TestServer.outside();

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void outsideTheDemoThereAreNoDemoAccountsClientsOrApp() {
    server.start();
    assertThat(Http.get(server.url("/")).isOk().text())
        .doesNotContain("example.org", "Ausprobieren");
    assertThat(Http.get(server.url("/oauth/demo")).status()).isEqualTo(404);
    assertThat(server.query("SELECT id FROM oidc_client UNION SELECT id FROM fs_foodsaver"))
        .isEmpty();
  }

  @Test
  void aNewSigningKeySignsNobodyOutAndTheOldOneLeavesWithItsLastToken() throws Exception {
    TestApp app = TestApp.confidential(server.start());
    Agent browser = new Agent();
    Reply old = app.signIn(browser, TestMember.create(server));

    server.replaceSigningKey();
    server.with("OAUTH_NATIVE_SIGNING", "false").restart();

    assertThat(keyCount()).isEqualTo(2);
    app.userinfo(old).isOk();
    assertThat(app.idToken(app.refresh(old).isOk()).getSubject())
        .isEqualTo(app.idToken(old).getSubject());
    server.clock.advance(Duration.ofMinutes(62));
    assertThat(keyCount()).isEqualTo(1);
    assertThat(
            browser
                .open(app.authorizeUrl("prompt", "none", "id_token_hint", old.json("id_token")))
                .returned("code"))
        .isNotNull();
  }

  @Test
  void anotherEncryptionKeyStopsTheStartUntilTheOldOneIsForgotten() throws Exception {
    server.start().close();
    Path file = server.home.resolve("keys/oauth-encryption.key");
    Files.delete(file);
    assertThatThrownBy(server::start)
        .isInstanceOf(SetupProblem.class)
        .hasMessageContaining(file + " is missing");
    Files.writeString(file, "A".repeat(43) + "=");
    assertThatThrownBy(server::start)
        .hasMessageContaining(file + " is not the key")
        .hasMessageContaining("forget-encryption-key");

    assertThat(CommandLine.run(server.home, server.variables, "forget-encryption-key").awaitExit())
        .isZero();
    Http.get(server.start().url("/")).isOk();
  }

  @Test
  void aDatabaseThatIsBehindOrLacksThePlatformSaysWhatToDo() {
    server.with("OAUTH_DB_URL", TestServer.newDatabase().url());
    assertThatThrownBy(server::start)
        .isInstanceOf(SetupProblem.class)
        .hasMessageContaining("./scripts/db-migrate");

    for (String words : List.of("changes applied", "already up to date")) {
      CommandLine migrate = CommandLine.run(server.home, server.variables, "db-migrate");
      assertThat(migrate.awaitExit()).isZero();
      assertThat(migrate.output()).hasLineCount(1).contains(words);
    }
    assertThatThrownBy(server::start)
        .isInstanceOf(SetupProblem.class)
        .hasMessageContaining("lacks fs_bezirk, ");
  }

  private int keyCount() throws Exception {
    return JWKSet.parse(Http.get(server.url("/.well-known/jwks.json")).body()).size();
  }
}
