package network.foodsharing.oauth.bootstrap.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.CommandLine;
import network.foodsharing.oauth.bootstrap.harness.FreePorts;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import org.junit.jupiter.api.Test;

/** Starting and stopping, as an operator sees it. */
class ProcessTest {
  private final Path home = TestServer.newFolder();
  private final Map<String, String> variables = TestServer.defaults();

  @Test
  void theDemoSaysWhatItDoesSurvivesAKillAndLeavesNoProcessBehind() throws IOException {
    String authorize =
        "http://localhost:"
            + variables.get("OAUTH_PORT")
            + "/oauth/authorize?response_type=code&client_id=demo-server&scope=openid&redirect_uri=http://127.0.0.1:9000/callback";
    Agent browser = new Agent();
    List<ProcessHandle> children = new ArrayList<>();
    // This start makes a key, which is very slow without the optimizing compiler.
    List<String> optimizing = List.of("-XX:TieredStopAtLevel=4");
    try (CommandLine first = CommandLine.run(optimizing, home, variables, "server").awaitReady()) {
      first.process().children().forEach(children::add);
      assertThat(first.output())
          .contains("Creating the database", "Making a signing key", "Signing with the");
      assertThat(browser.walk(authorize, "max@example.org").returned("code")).isNotNull();

      CommandLine.run(home, TestServer.defaults(), "server")
          .failsWith("already running on the data folder");
      CommandLine beside = CommandLine.run(home, variables, "db-migrate");
      assertThat(beside.awaitExit()).as("a command beside the server").isZero();
      assertThat(beside.output()).contains("in the embedded database (OAUTH_DB_URL is not set)");
      first.process().destroyForcibly();
    }
    try (CommandLine second = start().awaitReady()) {
      second.process().children().forEach(children::add);
      assertThat(second.output()).doesNotContain("Creating", "Making");
      assertThat(browser.open(authorize).returned("code"))
          .as("login and consent are still there")
          .isNotNull();
    }
    assertThat(children).hasSize(2).noneMatch(ProcessHandle::isAlive);
  }

  @Test
  void aPortInUseIsOneSentence() {
    variables.put("OAUTH_PORT", TestServer.demo().variables.get("OAUTH_PORT"));
    start().failsWith("is already in use: stop what listens there, or set OAUTH_PORT");
  }

  @Test
  void aWrongDatabasePasswordOrAddressIsOneSentence() {
    variables.putAll(
        Map.of(
            "OAUTH_DB_URL",
            TestServer.newDatabase().url(),
            "OAUTH_DB_USER",
            "oauth",
            "OAUTH_DB_PASSWORD",
            "wrong: #\"$x"));
    start().failsWith("refused the user 'oauth': check OAUTH_DB_USER and OAUTH_DB_PASSWORD.");
    variables.put("OAUTH_DB_URL", "jdbc:mariadb://127.0.0.1:" + FreePorts.next() + "/oauth");
    CommandLine.run(home, variables, "db-migrate").failsWith("No connection could be made");
  }

  private CommandLine start() {
    return CommandLine.run(home, variables, "server");
  }
}
