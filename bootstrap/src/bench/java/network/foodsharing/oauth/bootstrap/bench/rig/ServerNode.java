package network.foodsharing.oauth.bootstrap.bench.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.bench.driver.Endpoints;
import network.foodsharing.oauth.bootstrap.bench.driver.Wire;

/** A running server. {@code startMillis} is the time from its launch to its first answer. */
public record ServerNode(Process process, String issuer, int adminPort, double startMillis) {
  static ServerNode start(Workspace workspace, ProcessBuilder launcher, int port, int adminPort)
      throws IOException, InterruptedException {
    String issuer = "http://127.0.0.1:" + port;
    launcher
        .environment()
        .putAll(
            Map.of(
                "OAUTH_ISSUER",
                issuer,
                "OAUTH_PORT",
                Integer.toString(port),
                "OAUTH_ADMIN_PORT",
                Integer.toString(adminPort)));
    long began = System.nanoTime();
    Process process = workspace.start("server", launcher);
    Workspace.awaitReady("The server", process, () -> answers(issuer));
    return new ServerNode(process, issuer, adminPort, (System.nanoTime() - began) / 1e6);
  }

  public boolean usesClassArchive() throws IOException {
    return Files.readString(Path.of("/proc/" + process.pid() + "/maps"))
        .contains("/lib/classes.jsa");
  }

  /** Sends SIGTERM, and waits for the end. */
  public void stop() throws InterruptedException {
    Workspace.stop("The server", process);
  }

  private static boolean answers(String issuer) {
    try (Wire wire = new Wire()) {
      return wire.get(Endpoints.documentOf(issuer), List.of()).status() == 200;
    } catch (IOException notYet) {
      return false;
    }
  }
}
