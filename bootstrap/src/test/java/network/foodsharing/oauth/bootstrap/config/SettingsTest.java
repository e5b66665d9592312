package network.foodsharing.oauth.bootstrap.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Period;
import java.util.Map;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.server.DropwizardSettings;
import network.foodsharing.oauth.domain.grant.Lifetimes;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.persistence.database.DatabaseAddress;
import network.foodsharing.oauth.persistence.database.Scripts;
import network.foodsharing.oauth.web.page.PlatformLinks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @TempDir Path home;

  @Test
  void theDefaultsAreTheManualsAndRunTheDemoOnLoopback() {
    Settings settings = load();
    assertThat(settings.issuer().value()).isEqualTo("http://localhost:8080");
    assertThat(settings.admin())
        .isEqualTo(new Settings.Listener("127.0.0.1", 8081, "OAUTH_ADMIN_PORT"));
    assertThat(settings.keys().folder()).isEqualTo(home.resolve("keys"));
    assertThat(settings.storage().isDemo()).isTrue();
    assertThat(settings.lifetimes())
        .isEqualTo(
            new Lifetimes(
                Duration.ofMinutes(10),
                Duration.ofHours(1),
                Duration.ofHours(1),
                Period.ofMonths(1),
                Duration.ofSeconds(30)));
  }

  @Test
  void linksLieUnderThePlatformUnlessTheyAreSet() {
    assertThat(
            load(
                    "OAUTH_DB_URL",
                    "jdbc:mariadb://db/oauth",
                    "OAUTH_DB_USER",
                    "oauth",
                    "OAUTH_ISSUER",
                    "https://foodsharing.de",
                    "OAUTH_PRIVACY_URL",
                    " https://example.org/?page=legal#sso ")
                .links())
        .isEqualTo(
            new PlatformLinks(
                "https://foodsharing.de/impressum",
                "https://example.org/?page=legal#sso",
                "https://foodsharing.de/password-reset",
                "https://foodsharing.de/register",
                "https://foodsharing.de/content?sub=contact"));
    assertThatThrownBy(() -> load("OAUTH_IMPRINT_URL", "foodsharing.de/impressum"))
        .hasMessageContainingAll("OAUTH_IMPRINT_URL", "a whole address");
  }

  @Test
  void theDefaultsFileNamesEveryVariable() {
    String file = Scripts.read(Settings.class, "/defaults.yml");
    assertThat(Setting.values())
        .allSatisfy(setting -> assertThat(file).containsPattern("# " + setting.variable() + "\\b"));
  }

  @Test
  void valuesAsPeopleTypeThemWorkAsCleanOnes() {
    Settings settings =
        load(
            "OAUTH_ISSUER",
            " https://foodsharing.network/sso/\r",
            "OAUTH_PORT",
            "9090\r",
            "OAUTH_NATIVE_SIGNING",
            "TRUE",
            "OAUTH_REFRESH_GRACE",
            "1 Minute",
            "OAUTH_DB_URL",
            "jdbc:mariadb://db/oauth",
            "OAUTH_DB_USER",
            "me",
            "OAUTH_DB_PASSWORD",
            " #\"${x}: \r\n",
            "OAUTH_PLATFORM_DB_URL",
            "jdbc:mariadb://db/platform",
            "OAUTH_KEYS_DIR",
            "");
    assertThat(settings.issuer().value()).isEqualTo("https://foodsharing.network/sso");
    assertThat(settings.app().port()).isEqualTo(9090);
    assertThat(settings.keys().nativeSigning()).isTrue();
    assertThat(settings.lifetimes().refreshGrace()).hasMinutes(1);
    assertThat(settings.storage().platform())
        .contains(
            new DatabaseAddress(
                "jdbc:mariadb://db/platform", "me", new Secret(" #\"${x}: "), "OAUTH_PLATFORM_DB"));
  }

  @ParameterizedTest
  @CsvSource({
    "OAUTH_ISSUER, http://foodsharing.network, must be https",
    "OAUTH_ISSUER, https://foodsharing.network, runs only with a loopback OAUTH_ISSUER",
    "OAUTH_ISSUER, localhost:8080, OAUTH_ISSUER (issuer) must be an address",
    "OAUTH_PORT, 70000, OAUTH_PORT",
    "OAUTH_PORT, 8081, both 8081",
    "OAUTH_REFRESH_GRACE, 30, a number with a unit",
    "OAUTH_CODE_LIFETIME, 0s, more than zero",
    "OAUTH_LOGIN_LIFETIME, 1 month, OAUTH_LOGIN_LIFETIME",
    "OAUTH_NATIVE_SIGNING, maybe, true or false",
    "OAUTH_DB_URL, mysql://db/x, jdbc:mariadb://HOST",
    "OAUTH_DB_URL, jdbc:mariadb://me:password@db/x, jdbc:mariadb://HOST",
    "OAUTH_DB_URL, jdbc:mariadb://db/x;password=y, jdbc:mariadb://HOST",
    "OAUTH_DB_USER, me, set OAUTH_DB_URL",
    "OAUTH_DB_PASWORD, x, did you mean OAUTH_DB_PASSWORD?",
    "OAUTH_SETTINGS_FILE, nowhere.yml, no such file"
  })
  void aValueThatIsUnclearOrUnsafeIsNamed(String variable, String value, String words) {
    assertThatThrownBy(() -> load(variable, value))
        .isInstanceOf(SetupProblem.class)
        .hasMessageContaining(words);
  }

  @Test
  void aFileLiesOverTheDefaultsAndVariablesOverTheFile() throws IOException {
    String file =
        file(
            "\uFEFFlifetimes:\r\n  code: 1m\r\n  login: 2h\r\nserver:\r\n  applicationConnectors:\r\n    - port: 9000\r\n");
    Settings settings = load("OAUTH_SETTINGS_FILE", file, "OAUTH_LOGIN_LIFETIME", "3h");
    assertThat(settings.lifetimes().code()).hasMinutes(1);
    assertThat(settings.loginLifetime()).hasHours(3);
    assertThat(settings.app()).isEqualTo(new Settings.Listener("127.0.0.1", 9000, "OAUTH_PORT"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "isuer: x | unknown setting, isuer: did you mean issuer?",
        "lifetimes: {cod: 1m} | lifetimes.cod",
        "lifetimes: 5 | names and values under lifetimes",
        "issuer: [a] | single value for issuer",
        "{issuer: a, issuer: b} | not valid YAML near line 1",
        "database: {password: *abc} | an alias in line 1",
        "just words | must hold names and values",
        "5 | must hold names and values",
        "[] | must hold names and values",
        "server: {maxThreds: 1} | maxThreds"
      })
  void aMistakeInTheFileIsNamed(String content, String words) throws IOException {
    String file = file(content);
    assertThatThrownBy(() -> DropwizardSettings.of(load("OAUTH_SETTINGS_FILE", file)))
        .isInstanceOf(SetupProblem.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " \n\n",
        "\uFEFF",
        "# issuer: x\n",
        "---\n",
        "---\n...\n",
        "---\n---\n",
        "{}",
        "null",
        "~",
        "''",
        "database:\n  url:\n  user: ''\n",
        "server: {}"
      })
  void aFileThatSetsNothingDoesNotStartTheDemo(String content) throws IOException {
    String file = file(content);
    assertThatThrownBy(() -> load("OAUTH_SETTINGS_FILE", file))
        .isInstanceOf(SetupProblem.class)
        .hasMessage(
            file
                + ", named in OAUTH_SETTINGS_FILE, sets nothing: fill it in, or unset the variable.");
  }

  @Test
  void aFolderInPlaceOfTheFileIsNamed() {
    assertThatThrownBy(() -> load("OAUTH_SETTINGS_FILE", home.toString()))
        .isInstanceOf(SetupProblem.class)
        .hasMessageContaining(home + ", named in OAUTH_SETTINGS_FILE, cannot be read");
  }

  @Test
  void noDocumentOfTheFileIsPassedOver() throws IOException {
    String afterAnEmptyOne = file("---\n# made by a tool\n---\nlifetimes: {code: 1m}\n---\n");
    assertThat(load("OAUTH_SETTINGS_FILE", afterAnEmptyOne).lifetimes().code()).hasMinutes(1);

    String two = file("lifetimes: {code: 1m}\n---\ndatabase: {url: 'jdbc:mariadb://db/oauth'}");
    assertThatThrownBy(() -> load("OAUTH_SETTINGS_FILE", two))
        .hasMessageContaining("several documents");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0123", "1.50", "1e3", "0x1F", "1_000", "+1", "yes", "TRUE"})
  void aPasswordThatLooksLikeANumberOrAFlagStaysAsWritten(String password) throws IOException {
    String file = file("database:\n  url: jdbc:mariadb://db/oauth\n  password: " + password);
    assertThat(load("OAUTH_SETTINGS_FILE", file).storage().own().orElseThrow().password().value())
        .isEqualTo(password);
  }

  private String file(String content) throws IOException {
    return Files.writeString(home.resolve("settings.yml"), content).toString();
  }

  private Settings load(String... variables) {
    return Settings.load(Http.with(Map.of(), variables), home);
  }
}
