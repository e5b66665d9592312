package network.foodsharing.oauth.bootstrap.wiki;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.bootstrap.config.Settings;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.bootstrap.server.OAuthServer;
import network.foodsharing.oauth.bootstrap.startup.Teardown;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What a start with BLUESPICE=true leaves behind, and what it says. */
class WikiSetupTest {
  private static final String ID = "bluespice-wiki";
  private static final String WIKI = "https://wiki.example.org";
  private static final String MOVED = "https://example.org/w";
  private static final String PASTE = "paste the secret between the quotes after 'clientsecret'";

  private final TestServer server = TestServer.outside();
  private final AdminApi admin = new AdminApi(server);
  private final Path file = server.home.resolve(".data/foodsharing-login.php");
  private Teardown running = new Teardown();

  @AfterEach
  void stop() {
    running.close();
  }

  @Test
  void theFirstStartRegistersTheClientAndWritesItsSettings() throws IOException {
    String output = start("BLUESPICE_URL", null);

    String wiki = "http://localhost:18085";
    assertThat(list("redirect_uris"))
        .containsExactlyInAnyOrder(
            wiki + "/index.php/Spezial:PluggableAuthLogin",
            wiki + "/index.php/Special:PluggableAuthLogin",
            wiki + "/index.php?title=Spezial:PluggableAuthLogin",
            wiki + "/index.php?title=Special:PluggableAuthLogin",
            wiki + "/w/index.php/Spezial:PluggableAuthLogin",
            wiki + "/w/index.php/Special:PluggableAuthLogin",
            wiki + "/w/index.php?title=Spezial:PluggableAuthLogin",
            wiki + "/w/index.php?title=Special:PluggableAuthLogin",
            wiki + "/wiki/Spezial:PluggableAuthLogin",
            wiki + "/wiki/Special:PluggableAuthLogin");
    assertThat(client().path("backchannel_logout_uri").asText())
        .isEqualTo(wiki + "/w/rest.php/pluggableauth/v1/logout");
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assertThat(file).content().contains("'providerURL' => '" + server.url("") + "'");
    authenticate(secretOnFile()).isOk();
    assertThat(output)
        .contains("No wiki is started", "require_once __DIR__ . '/foodsharing-login.php';")
        .contains(file.toString())
        .doesNotContain(secretOnFile(), PASTE);
  }

  @Test
  void theClientsPageShowsTheFileThatTheStartWrote() throws IOException {
    start();

    Reply page =
        Agent.loggedIn(TestMember.orga(server)).open(server.url("/admin/oauthclients/" + ID));

    String shown = page.html().selectFirst("#app-settings pre").wholeText();
    assertThat(
            Files.readString(file).replaceAll("// (The OAuth server writes|Written for).*\n", ""))
        .isEqualTo(shown.replace("THE_CLIENT_SECRET", secretOnFile()));
    assertThat(page.html().select("#unmet")).isEmpty();
  }

  @Test
  void aSecondStartKeepsTheSecretAndAnAdminsEdits() throws IOException {
    start();
    String written = Files.readString(file);
    admin.patch(ID, "'redirect_uris': ['" + TestApp.CALLBACK + "']").isOk();
    JsonNode edited = client();

    assertThat(start()).doesNotContain(PASTE, "again");

    assertThat(file).hasContent(written);
    assertThat(client()).isEqualTo(edited);
    authenticate(secretOnFile()).isOk();
  }

  @Test
  void aMovedWikiLosesOnlyItsOldAddresses() {
    start();
    String secret = secretOnFile();
    String old = WIKI + "/wiki/Spezial:PluggableAuthLogin";
    admin
        .patch(ID, "'name': 'Ours', 'redirect_uris': ['%s', '%s']".formatted(old, TestApp.CALLBACK))
        .isOk();

    start("BLUESPICE_URL", MOVED);

    assertThat(list("redirect_uris"))
        .contains(TestApp.CALLBACK, MOVED + "/index.php?title=Spezial:PluggableAuthLogin");
    assertThat(client().toString()).contains("Ours", MOVED + "/rest.php/").doesNotContain(WIKI);
    assertThat(secretOnFile()).isEqualTo(secret);
    authenticate(secret).isOk();
  }

  @Test
  void aChangedIssuerIsWrittenAndWarnedOf() {
    start();
    String secret = secretOnFile();

    assertThat(start("OAUTH_ISSUER", "https://login.example.org"))
        .contains("The issuer was " + server.url("") + " before");

    assertThat(file).content().contains("'providerURL' => 'https://login.example.org'", secret);
  }

  @Test
  void anAdminsClientKeepsItsSecretWhichCanBePastedIn() throws IOException {
    start("BLUESPICE", "false");
    assertThat(file).doesNotExist();
    String own = "https://wiki.example.org/own-logout";
    String secret =
        admin
            .call("POST", "", AdminApi.client(ID, "'backchannel_logout_uri': '" + own + "'"))
            .json("secret");

    assertThat(start()).contains(PASTE);
    authenticate(secret).isOk();
    assertThat(list("redirect_uris"))
        .contains(TestApp.CALLBACK, WIKI + "/wiki/Spezial:PluggableAuthLogin");
    assertThat(client().path("backchannel_logout_uri").asText()).isEqualTo(own);

    Files.writeString(file, Files.readString(file).replace("=> '',", "=> '" + secret + "',"));
    assertThat(start()).doesNotContain(PASTE);
    assertThat(secretOnFile()).isEqualTo(secret);
  }

  @Test
  void aWrongSecretIsPointedOut() throws IOException {
    start();
    String secret = secretOnFile();
    Files.writeString(file, Files.readString(file).replace(secret, "mistyped"));

    assertThat(start()).contains(PASTE);

    authenticate(secret).isOk();
  }

  @Test
  void aReplacedSecretIsPointedOutWhileItStillWorks() {
    start();
    admin.patch(ID, "'regenerate_secret': true, 'keep_old_secret_hours': 24").isOk();

    assertThat(start()).contains(PASTE);

    authenticate(secretOnFile()).isOk();
  }

  @Test
  void aDeletedClientComesBackWithANewSecret() {
    start();
    String old = secretOnFile();
    admin.call("DELETE", "/" + ID, null).isOk();

    assertThat(start()).contains("new secret: copy the file again");

    authenticate(secretOnFile()).isOk();
    authenticate(old).isError(401, "invalid_client");
  }

  @Test
  void settingsThatKeepTheWikiFromWorkingAreNamedAndLeftAlone() {
    start("BLUESPICE", "false");
    admin.call("POST", "", AdminApi.client(ID, "'confidential': false"));
    admin.patch(ID, "'active': false, 'scopes': ['openid'], 'claims_in_id_token': false").isOk();

    assertThat(start()).contains("is public", "is inactive", "the scopes", "claims_in_id_token");

    assertThat(list("scopes")).containsExactly("openid");
  }

  @Test
  void aRefusedAddressStopsTheStartAndChangesNoClient() {
    assertRefused("BLUESPICE_URL", "http://wiki.example.org");
    assertRefused("BLUESPICE_URL", null, "OAUTH_ISSUER", "https://login.example.org");
    start();
    JsonNode registered = client();

    assertRefused("BLUESPICE_URL", "http://wiki.example.org");

    start();
    assertThat(client()).isEqualTo(registered);
    authenticate(secretOnFile()).isOk();
  }

  @Test
  void aFileThatCannotBeReadStopsTheStart() throws IOException {
    Files.createDirectories(file);

    assertThatThrownBy(this::start)
        .isInstanceOf(SetupProblem.class)
        .hasMessageContaining(file + " cannot be read");
  }

  private void assertRefused(String... changes) {
    assertThatThrownBy(() -> start(changes))
        .isInstanceOf(SetupProblem.class)
        .hasMessageContainingAll("BLUESPICE_URL", "must use https");
  }

  /** Starts anew, and returns what the start printed. */
  private String start(String... changes) {
    running.close();
    running = new Teardown();
    Map<String, String> variables = new HashMap<>(server.variables);
    variables.putAll(Map.of("BLUESPICE", "true", "BLUESPICE_URL", WIKI));
    List<String> output = new ArrayList<>();
    OAuthServer.start(
        Settings.load(Http.with(variables, changes), server.home),
        server.clock,
        running,
        output::add);
    return String.join("\n", output);
  }

  private String secretOnFile() {
    return new SettingsFile(file).read().secret().orElseThrow().value();
  }

  private Reply authenticate(String secret) {
    return new TestApp(server, ID, secret, TestApp.CALLBACK).introspect("no-token");
  }

  private JsonNode client() {
    return admin.call("GET", "/" + ID, null).isOk().json();
  }

  private List<String> list(String field) {
    List<String> values = new ArrayList<>();
    client().path(field).forEach(value -> values.add(value.asText()));
    return values;
  }
}
