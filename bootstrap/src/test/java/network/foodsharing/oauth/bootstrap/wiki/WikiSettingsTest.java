package network.foodsharing.oauth.bootstrap.wiki;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import network.foodsharing.oauth.domain.registration.ClientField;
import network.foodsharing.oauth.domain.secret.Secret;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WikiSettingsTest {
  @ParameterizedTest
  @ValueSource(strings = {"plain", "it's", "ends in \\", "\\'", "$1 {{issuer}} \"ü\" ?>"})
  void whatIsWrittenIsReadBack(String secret) {
    WikiSettings settings = withSecret(secret);

    assertThat(WikiSettings.parse(settings.toPhp())).isEqualTo(settings);
  }

  @Test
  void valuesAreEscapedForPhp() {
    assertThat(withSecret("a'b\\$c").toPhp()).contains("'clientsecret' => 'a\\'b\\\\$c',");
  }

  @Test
  void aPastedSecretIsFoundBelowOneThatIsCommentedOut() {
    String php = "// 'clientsecret' => 'old',\r\n  'clientsecret'=>' new ',\r\n";

    assertThat(WikiSettings.parse(php).secret()).contains(new Secret("new"));
  }

  @ParameterizedTest
  @CsvSource({
    "https://example.org, https://example.org/w, https://example.org",
    "https://example.org/w, https://example.org/w, https://example.org",
    "https://example.org/index.php, https://example.org, https://example.org",
    "https://example.org/docs, https://example.org/docs, https://example.org/docs",
    "https://w/index.php, https://w, https://w"
  })
  void theUrlTellsWhereScriptsAndPagesLie(String url, String scripts, String site) {
    var input = new WikiAddresses(url).asInput();

    assertThat(input.raw(ClientField.REDIRECT_URIS))
        .contains(
            site + "/wiki/Spezial:PluggableAuthLogin",
            scripts + "/index.php/Special:PluggableAuthLogin");
    assertThat(input.text(ClientField.BACKCHANNEL_LOGOUT_URI))
        .isEqualTo(scripts + "/rest.php/pluggableauth/v1/logout");
  }

  private static WikiSettings withSecret(String secret) {
    return new WikiSettings(
        Optional.of(new WikiAddresses("https://wiki.example.org")),
        Optional.of("https://example.org"),
        Optional.of(new Secret(secret)));
  }
}
