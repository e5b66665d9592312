package network.foodsharing.oauth.bootstrap.operation;

import jakarta.ws.rs.OPTIONS;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.CommandLine;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;

/**
 * Gives each test a member and an app on a server in a process of its own, which they share. It has
 * little memory, and a locale and time zones that are as unusual as can be.
 */
abstract class OnAProcess {
  static final int THREADS = 300;
  static final String DATABASE_USER = "capped";
  static final String DATABASE_PASSWORD = "the-database-password";
  static final TestServer server = prepare();

  private static final List<String> OPTIONS =
      List.of(
          "-Xmx192m",
          "-XX:+ExitOnOutOfMemoryError",
          "-Duser.language=tr",
          "-Duser.country=TR",
          "-Duser.extensions=u-nu-arab",
          "-Duser.timezone=Pacific/Kiritimati");
  private static CommandLine running;

  final CommandLine process = process();
  final TestMember member = TestMember.create(server);
  final TestApp app = TestApp.confidential(server);
  final Agent browser = new Agent();

  private static TestServer prepare() {
    TestServer prepared = TestServer.outside();
    String account = DATABASE_USER + "@'127.0.0.1'";
    prepared.sql("CREATE USER " + account + " IDENTIFIED BY '" + DATABASE_PASSWORD + "'");
    prepared.sql("GRANT ALL ON *.* TO " + account);
    String url = prepared.variables.get("OAUTH_DB_URL");
    Path settings = prepared.home.resolve("settings.yml");
    Unchecked.run(
        () ->
            Files.writeString(
                settings,
                "server: {maxThreads: "
                    + THREADS
                    + ", applicationConnectors: [{idleTimeout: 9s}]}"));
    return prepared
        .with(
            "OAUTH_DB_URL",
            url + (url.contains("?") ? "&" : "?") + "sessionVariables=time_zone='-12:00'")
        .with("OAUTH_DB_USER", DATABASE_USER)
        .with("OAUTH_DB_PASSWORD", DATABASE_PASSWORD)
        .with("OAUTH_SWEEP_INTERVAL", "1d")
        .with("OAUTH_SETTINGS_FILE", settings.toString());
  }

  private static synchronized CommandLine process() {
    if (running == null || !running.process().isAlive()) {
      running = CommandLine.run(OPTIONS, server.home, server.variables, "server");
      Runtime.getRuntime().addShutdownHook(new Thread(running.process()::destroyForcibly));
      running.awaitReady();
    }
    return running;
  }

  /** The sum of the series whose name and labels begin like this. */
  static double metric(String series) {
    return server
        .admin("/prometheus")
        .isOk()
        .body()
        .lines()
        .filter(line -> line.startsWith(series))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  Reply enterPassword(String password) {
    return browser.submitOnly(
        browser.open(app.authorizeUrl("prompt", "login")),
        "#email",
        "email",
        member.email(),
        "password",
        password);
  }
}
