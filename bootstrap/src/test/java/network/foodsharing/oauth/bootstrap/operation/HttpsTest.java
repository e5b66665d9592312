package network.foodsharing.oauth.bootstrap.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.net.ssl.SSLHandshakeException;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.bootstrap.config.Settings;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestClock;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import network.foodsharing.oauth.bootstrap.server.OAuthServer;
import network.foodsharing.oauth.bootstrap.startup.Teardown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HttpsTest {
  @TempDir private Path folder;

  @Test
  void pemFilesAreServedAndARenewalNeedsNoRestart() throws Exception {
    TestCertificate first = TestCertificate.create("EC");
    first.writePem(folder);
    try (TestServer server = TestServer.outside()) {
      server
          .with("OAUTH_TLS_CERTIFICATE", file("fullchain.pem"))
          .with("OAUTH_TLS_KEY", file("privkey.pem"))
          .start();
      String issuer = assertSecure(server, first);

      TestCertificate renewed = TestCertificate.create("RSA");
      renewed.writePem(folder);
      Unchecked.await(
          "the new certificate",
          () -> {
            try {
              return renewed.get(issuer).status() == 200;
            } catch (SSLHandshakeException stillTheOldOne) {
              return false;
            }
          });
    }
  }

  @Test
  void dropwizardsConnectorServesAKeyStore() throws Exception {
    TestCertificate certificate = TestCertificate.create("EC");
    certificate.writeKeyStore(folder.resolve("server.p12"), "right");
    try (TestServer server = TestServer.outside()) {
      assertSecure(
          server.with("OAUTH_SETTINGS_FILE", connector("server.p12", "right")).start(),
          certificate);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "fullchain.pem, , HTTPS needs both OAUTH_TLS_CERTIFICATE",
    "nowhere.pem, privkey.pem, 'nowhere.pem, named in OAUTH_TLS_CERTIFICATE, cannot be read (no such file).'",
    "privkey.pem, fullchain.pem, 'privkey.pem, named in OAUTH_TLS_CERTIFICATE, must hold only certificates'",
    "fullchain.pem, fullchain.pem, 'fullchain.pem, named in OAUTH_TLS_KEY, must hold a private key'",
    "fullchain.pem, other.pem, 'other.pem, named in OAUTH_TLS_KEY, is not the key of the first certificate'"
  })
  void aWrongPemFileIsNamed(String certificate, String key, String words) throws Exception {
    TestCertificate.create("EC").writePem(folder);
    TestCertificate.create("EC").writeKey(folder.resolve("other.pem"));
    assertStops(
        words,
        "OAUTH_TLS_CERTIFICATE",
        file(certificate),
        "OAUTH_TLS_KEY",
        key == null ? null : file(key));
  }

  @ParameterizedTest
  @CsvSource({
    "nowhere.p12, cannot be read (no such file)",
    "server.p12, does not open with keyStorePassword",
    "fullchain.pem, PEM files go into OAUTH_TLS_CERTIFICATE"
  })
  void aWrongKeyStoreIsNamed(String name, String words) throws Exception {
    TestCertificate certificate = TestCertificate.create("EC");
    certificate.writePem(folder);
    certificate.writeKeyStore(folder.resolve("server.p12"), "right");
    assertStops(words, "OAUTH_SETTINGS_FILE", connector(name, "wrong"));
  }

  @Test
  void settingsThatContradictHttpsAreNamed() throws IOException {
    String settings = connector("server.p12", "right");
    assertStops(
        "OAUTH_ISSUER (issuer) must be https",
        "OAUTH_SETTINGS_FILE",
        settings,
        "OAUTH_ISSUER",
        "http://localhost");
    assertStops(
        "not both",
        "OAUTH_SETTINGS_FILE",
        settings,
        "OAUTH_TLS_CERTIFICATE",
        "a",
        "OAUTH_TLS_KEY",
        "b");
  }

  private static String assertSecure(TestServer server, TestCertificate certificate)
      throws Exception {
    String issuer = server.url("").replace("http:", "https:");
    assertThat(certificate.get(issuer + "/.well-known/openid-configuration").json("issuer"))
        .isEqualTo(issuer);
    Reply page = certificate.get(issuer + "/oauth/login").isOk();
    assertThat(page.header("Set-Cookie")).endsWith("; Secure");
    assertThat(page.header("Strict-Transport-Security")).startsWith("max-age=");
    assertThat(certificate.get(issuer + "/oauth/apps").header("Location"))
        .startsWith(issuer + "/oauth/login");
    server.admin("/ready").isOk();
    return issuer;
  }

  private void assertStops(String words, String... variables) {
    try (Teardown teardown = new Teardown()) {
      assertThatThrownBy(
              () ->
                  OAuthServer.start(
                      Settings.load(Http.with(TestServer.defaults(), variables), folder),
                      new TestClock(),
                      teardown,
                      message -> {}))
          .isInstanceOf(SetupProblem.class)
          .hasMessageContaining(words);
    }
  }

  private String connector(String keyStore, String password) throws IOException {
    String yaml =
        "server: {applicationConnectors: [{type: https, keyStorePath: '%s', keyStorePassword: %s}]}"
            .formatted(file(keyStore), password);
    return Files.writeString(folder.resolve("settings.yml"), yaml).toString();
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }
}
