package network.foodsharing.oauth.bootstrap.switchover;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.command.LegacyImport;
import network.foodsharing.oauth.bootstrap.config.Settings;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.CommandLine;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.ProofKey;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApi;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import network.foodsharing.oauth.bootstrap.startup.Databases;
import network.foodsharing.oauth.bootstrap.startup.Teardown;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.DatabaseAddress;
import network.foodsharing.oauth.persistence.database.Scripts;
import network.foodsharing.oauth.persistence.platform.PlatformTables;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The switch-over, with the platform in a database of its own and only the documented grants on it.
 */
class ImportTest {
  private static final JsonNode PHP =
      Unchecked.get(
          () ->
              new ObjectMapper()
                  .readTree(ImportTest.class.getResourceAsStream("/php-legacy-vectors.json")));
  private static final String WIKI = "bluespice-wiki";
  private static final DatabaseAddress PLATFORM = TestServer.newDatabase();
  private static final TestServer SERVER = TestServer.outside();

  private final Database platform = Database.direct(PLATFORM);
  private final TestApp wiki =
      new TestApp(SERVER, WIKI, PHP.get("secret").asText(), TestApp.CALLBACK);
  private final TestMember max = new TestMember(SERVER, 12345);
  private final Agent browser = new Agent();

  @BeforeAll
  static void start() throws IOException {
    Database platform = Database.direct(PLATFORM);
    new PlatformTables(platform).createStandIn();
    platform.runScript(Scripts.read(ImportTest.class, "/php-tables.sql"));
    String name = PLATFORM.toString().replaceFirst(".*/", "");
    platform.runScript(
        "CREATE USER reader@'127.0.0.1' IDENTIFIED BY 'reader'; GRANT UPDATE (backup_codes) ON fs_foodsaver TO reader@'127.0.0.1'");
    for (String table :
        List.of(
            "fs_foodsaver",
            "fs_bezirk",
            "fs_foodsaver_has_bezirk",
            "fs_botschafter",
            "fs_email_blacklist",
            "oauth_clients",
            "oauth_user_consents",
            "oauth_refresh_tokens")) {
      platform.runScript("GRANT SELECT ON " + name + "." + table + " TO reader@'127.0.0.1'");
    }
    Files.writeString(
        SERVER.home.resolve("keys/oauth-encryption.key"), PHP.get("encryptionKey").asText());
    SERVER
        .with("OAUTH_PLATFORM_DB_URL", PLATFORM.toString())
        .with("OAUTH_PLATFORM_DB_USER", "reader")
        .with("OAUTH_PLATFORM_DB_PASSWORD", "reader")
        .start();
  }

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @BeforeEach
  void fillThePhpTables() {
    SERVER.clock.reset();
    Stream.of("client", "client_history", "legacy_mark", "legacy_token")
        .forEach(table -> SERVER.sql("DELETE FROM oidc_" + table));
    platform.runScript(
        """
        DELETE FROM oauth_clients; TRUNCATE oauth_user_consents; DELETE FROM oauth_refresh_tokens;
        REPLACE INTO fs_foodsaver (id, name, email, password, active) VALUES (12345, 'Max', '%s', '%s', 1);
        REPLACE INTO fs_foodsaver_has_bezirk VALUES (12345, 741, 1);
        INSERT INTO oauth_clients (identifier, secret_hash, required_region_ids) VALUES ('bluespice-wiki', '%s', '["741", 9]');
        INSERT INTO oauth_user_consents (user_id, client_identifier, revoked_at) VALUES (12345, 'BlueSpice-Wiki', NULL), (2, 'bluespice-wiki', NOW());
        """
            .formatted(max.email(), TestMember.HASH, PHP.get("secretHash").asText()));
    PHP.findValuesAsText("refresh_token_id")
        .forEach(
            id ->
                platform.run(
                    handle ->
                        handle.execute(
                            "INSERT INTO oauth_refresh_tokens (identifier) VALUES (?)", id)));
  }

  @Test
  void aDryRunWarnsOfWhatItCanSeeUntilTheSettingsAreMade() {
    platform.runScript(
        """
        ALTER TABLE fs_foodsaver ADD last_login DATETIME;
        UPDATE fs_foodsaver SET photo = 'old.jpg', last_login = '2015-01-01';
        INSERT INTO fs_botschafter VALUES (12345, 6704);
        CREATE TABLE fs_webauthn_credentials (user_handle INT);
        INSERT INTO fs_webauthn_credentials VALUES (12345), (12345);
        GRANT SELECT ON fs_webauthn_credentials TO reader@'127.0.0.1'
        """);
    String careless = dryRunWith(Map.of());
    platform.runScript(
        "ALTER TABLE fs_foodsaver DROP last_login; DROP TABLE fs_webauthn_credentials");
    String careful =
        dryRunWith(Map.of("OAUTH_ADMIN_GROUP", "6704", "OAUTH_PLATFORM_LOGIN", "true"));
    platform.runScript("DELETE FROM fs_botschafter");

    assertThat(careless)
        .contains(
            "1 admins of working group 6704",
            "OAUTH_PLATFORM_LOGIN is off",
            "1 members have a passkey",
            "1 photos have a bare file name",
            "1 members with a connected app have a last_login");
    assertThat(careful)
        .contains(
            "the issuer " + SERVER.url(""), "at+jwt", "oauth_access_tokens", "nothing was changed")
        .doesNotContain("OAUTH_ADMIN_GROUP", "OAUTH_PLATFORM_LOGIN", "last_login");
  }

  @Test
  void afterImportingTwiceAPhpTokenRefreshesAndTheOldSecretSignsInWithoutConsent() {
    assertThat(runImport(true))
        .contains("Clients: 1 to import", "Consents: 1 to import", "nothing was changed");
    assertThat(SERVER.query("SELECT id FROM oidc_client")).isEmpty();
    CommandLine command = CommandLine.run(SERVER.home, SERVER.variables, "import-legacy");
    assertThat(command.awaitExit()).as(command.output()).isZero();
    assertThat(command.output())
        .contains("Clients: 1 imported", "Consents: 1 imported", "applicants no longer pass");
    assertThat(runImport(false))
        .contains("Clients: 0 imported, 1 already here", "Consents: 0 imported, 1 already here");

    wiki.exchange("x", "client_secret", "wrong").isError(401, "invalid_client");
    Reply tokens = refresh(0).isOk();
    assertThat(wiki.userinfo(wiki.refresh(tokens)).json("preferred_username"))
        .isEqualTo("Max12345");
    assertThat(SERVER.query("SELECT secret FROM oidc_client"))
        .containsExactly(Digest.of(wiki.secret()).hex());
    wiki.exchange(browser.logIn(browser.open(wiki.authorizeUrl()), max.email()).returned("code"))
        .isOk();
    assertThat(new AdminApi(SERVER).call("GET", "/" + WIKI, null).json("created_at"))
        .isEqualTo("2025-07-01T10:00:00Z");
  }

  @Test
  void rowsThatCannotBeTakenAreNamedAndLargeTablesShowProgress() {
    platform.runScript(
        """
        INSERT INTO oauth_clients (identifier, confidential, required_region_ids) VALUES ('bad-regions', 0, '["Köln"]'), ('no-secret', 1, NULL);
        INSERT INTO oauth_clients (identifier, confidential, redirect_uris) VALUES ('odd-uris', 0, '["http://intranet.example/cb", "javascript:x"]');
        INSERT INTO oauth_user_consents (user_id, client_identifier) VALUES (5, 'no-secret');
        INSERT INTO oauth_user_consents (user_id, client_identifier) SELECT seq, 'odd-uris' FROM seq_1_to_10000;
        """);
    assertThat(runImport(true))
        .contains(
            "client bad-regions: its redirect URIs, scopes or region ids",
            "client no-secret: it is confidential",
            "loses the unusable redirect URI javascript:x",
            "consent 3 (member 5, client no-secret): its client is not imported",
            "consents so far",
            "Clients: 2 to import, 0 already here, 2 not taken",
            "Consents: 10001 to import");
  }

  @Test
  void aRepeatUndoesNoEditWithdrawalOrDeletion() {
    runImport(false);
    new AdminApi(SERVER).patch(WIKI, "'name': 'Edited'").isOk();
    disconnect();
    runImport(false);
    assertThat(browser.open(wiki.authorizeUrl()).text())
        .contains("Edited mit deinem Konto verbinden?");
    new AdminApi(SERVER).call("DELETE", "/" + WIKI, null).isOk();
    assertThat(runImport(false)).contains("client bluespice-wiki: it was deleted here");
    assertThat(SERVER.query("SELECT id FROM oidc_client")).isEmpty();
  }

  @Test
  void aConsentThatWasGivenAndTakenBackHereIsNotReplacedByALaterImport() {
    platform.runScript("UPDATE oauth_user_consents SET revoked_at = NOW()");
    runImport(false);
    wiki.signIn(browser, max);
    platform.runScript("UPDATE oauth_user_consents SET revoked_at = NULL");
    runImport(false);
    browser.submit(
        browser.open(wiki.authorizeUrl("prompt", "consent")),
        "[name=decision]",
        "decision",
        "approve",
        "remember",
        null);
    runImport(false);
    assertThat(browser.open(wiki.authorizeUrl()).isConsent()).isTrue();
  }

  @Test
  void anImportedClientIsTreatedLenientlyUntilThatIsTurnedOff() {
    runImport(false);
    TestApp spelled = new TestApp(SERVER, "BlueSpice-Wiki", wiki.secret(), TestApp.CALLBACK);
    Reply plain =
        spelled.signIn(
            browser,
            max,
            "scope",
            "email",
            "code_challenge",
            TestApp.VERIFIER.getValue(),
            "code_challenge_method",
            null);
    assertThat(plain.json().has("id_token")).isFalse();
    assertThat(spelled.userinfo(plain).json("email")).isEqualTo(max.email());
    assertThat(spelled.idToken(spelled.refresh(spelled.signIn(browser, max))).getAudience())
        .hasToString("[BlueSpice-Wiki]");

    new AdminApi(SERVER).patch(WIKI, "'legacy_leniency': false").isOk();
    assertThat(browser.open(spelled.authorizeUrl()).status()).isEqualTo(400);
    assertThat(browser.open(wiki.authorizeUrl("scope", "email")).returned("error"))
        .isEqualTo("invalid_scope");
    new AdminApi(SERVER)
        .patch(TestApp.confidential(SERVER).id(), "'legacy_leniency': true")
        .isError(400, "invalid_request");
  }

  @Test
  void aPhpSecretGetsAMachinesTokenAndAPhpTokenABoundOneButNoneForAnApi() {
    runImport(false);
    TestApi api = TestApi.on(SERVER);
    TestApi.allow(wiki, api);
    new AdminApi(SERVER)
        .patch(WIKI, "'grant_types': ['refresh_token', 'client_credentials']")
        .isOk();
    ProofKey key = ProofKey.on(SERVER);

    assertThat(api.accepts(ProofKey.ask(wiki, Map.of("grant_type", "client_credentials")).isOk()))
        .isTrue();
    ProofKey.ask(wiki, Http.with(form(0), "resource", api.uri())).isError(400, "invalid_target");
    ProofKey.ask(wiki, form(0), "no.proof.here").isError(400, "invalid_dpop_proof");
    SERVER.clock.advance(Duration.ofMinutes(1));
    assertThat(ProofKey.ask(wiki, form(0), key.forTokens()).isOk().json("token_type"))
        .isEqualTo("DPoP");
  }

  @Test
  void aPhpTokenIsTradedOnceWithTheUsualGraceAndStaysSpent() {
    runImport(false);
    TestApp.confidential(SERVER).call("/oauth/token", form(0)).isError(400, "invalid_grant");
    List<Reply> racing = Unchecked.race(3, () -> refresh(0).isOk());
    assertThat(SERVER.query("SELECT generation FROM oidc_grant")).containsExactly("2");

    SERVER.clock.advance(Duration.ofSeconds(31));
    refresh(0).isError(400, "invalid_grant");
    wiki.refresh(racing.get(0)).isError(400, "invalid_grant");
    SERVER.sql("DELETE FROM oidc_grant");
    refresh(0).isError(400, "invalid_grant");
    refresh(1).isOk();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PHP revoked it",
        "it expired",
        "left the region",
        "revocation",
        "disconnect",
        "sign out of everything",
        "client deactivated and activated",
        "client recreated"
      })
  void anUntradedTokenDiesToo(String how) {
    runImport(false);
    TestApp caller = wiki;
    switch (how) {
      case "PHP revoked it" -> platform.runScript("UPDATE oauth_refresh_tokens SET revoked = 1");
      case "it expired" ->
          platform.runScript("UPDATE oauth_refresh_tokens SET expires_at = '2020-01-01'");
      case "left the region" -> platform.runScript("UPDATE fs_foodsaver_has_bezirk SET active = 0");
      case "revocation" -> wiki.revoke(form(0).get("refresh_token")).isOk();
      case "disconnect" -> disconnect();
      case "client deactivated and activated" -> {
        new AdminApi(SERVER).patch(WIKI, "'active': false").isOk();
        new AdminApi(SERVER).patch(WIKI, "'active': true").isOk();
      }
      case "sign out of everything" ->
          new AdminApi(SERVER).call("POST", "/members/12345/sign-out", null).isOk();
      default -> {
        new AdminApi(SERVER).call("DELETE", "/" + WIKI, null).isOk();
        caller = wiki.register();
      }
    }
    caller.call("/oauth/token", form(0)).isError(400, "invalid_grant");
  }

  @Test
  void thoseGrantsAreEnoughToUseABackupCode() {
    platform.runScript(
        "UPDATE fs_foodsaver SET totp_secret = 'JBSWY3DPEHPK3PXP', backup_codes = '[\"AAAA-1111-AAAA\"]'");
    Reply page = browser.walk(SERVER.url("/oauth/apps"), max.email());
    assertThat(browser.submit(page, "#code", "code", "AAAA-1111-AAAA").text())
        .contains("Eingeloggt als Max");
  }

  @Test
  void aTokenWaitsWhileItsTableIsAwayOrEmpty() {
    runImport(false);
    platform.runScript("RENAME TABLE oauth_refresh_tokens TO away");
    try {
      refresh(0).isError(503, "temporarily_unavailable");
      platform.runScript("CREATE TABLE oauth_refresh_tokens LIKE away");
      refresh(0).isError(503, "temporarily_unavailable");
    } finally {
      platform.runScript(
          "DROP TABLE IF EXISTS oauth_refresh_tokens; RENAME TABLE away TO oauth_refresh_tokens");
    }
    refresh(0).isOk();
  }

  private void disconnect() {
    browser.submit(browser.walk(SERVER.url("/oauth/apps"), max.email()), "[name=client]").isOk();
  }

  private Reply refresh(int token) {
    return wiki.call("/oauth/token", form(token));
  }

  private static Map<String, String> form(int token) {
    return Map.of(
        "grant_type",
        "refresh_token",
        "refresh_token",
        PHP.at("/refreshTokens/" + token + "/token").asText());
  }

  private static String runImport(boolean dryRun) {
    StringJoiner output = new StringJoiner("\n");
    LegacyImport.run(
        Databases.openShared(
            Settings.load(SERVER.variables, SERVER.home).storage(), new Teardown(), output::add),
        dryRun,
        SERVER.clock,
        output::add);
    return output.toString();
  }

  private static String dryRunWith(Map<String, String> settings) {
    Map<String, String> variables = new HashMap<>(SERVER.variables);
    variables.putAll(settings);
    CommandLine command = CommandLine.run(SERVER.home, variables, "import-legacy", "--dry-run");
    assertThat(command.awaitExit()).as(command.output()).isZero();
    return command.output();
  }
}
