package network.foodsharing.oauth.bootstrap.bench.rig;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.bench.driver.LoadTarget;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;
import network.foodsharing.oauth.bootstrap.bench.report.ResultLine;
import network.foodsharing.oauth.domain.key.SigningAlgorithm;
import network.foodsharing.oauth.persistence.file.PrivateFiles;

/** A migrated database and a signing key, on which servers start through the real launcher. */
public final class Rig {
  private static final int PORTS_TRIED = 100;

  public record Plan(
      SigningAlgorithm algorithm, int keyBits, int firstPort, List<String> databaseOptions) {}

  private final Workspace workspace;
  private final Plan plan;
  private final OutsideMariaDb database;
  private final GeneratedNetwork network;
  private int nextPort;
  private SigningAlgorithm algorithm;

  public Rig(Workspace workspace, Plan plan) throws Exception {
    this.workspace = workspace;
    this.plan = plan;
    this.algorithm = plan.algorithm();
    this.nextPort = plan.firstPort();
    this.database = new OutsideMariaDb(workspace, freePort(), plan.databaseOptions());
    writeKey(newKeys(plan.keyBits()));
    workspace.runToEnd("db-migrate", launcher("db-migrate", Map.of()));
    this.network = new GeneratedNetwork(database);
  }

  public static Rig withOneMember(Workspace workspace, Plan plan) throws Exception {
    Rig rig = new Rig(workspace, plan);
    rig.network.growTo(1, 0);
    return rig;
  }

  public static KeyPair newKeys(int bits) throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(bits);
    return generator.generateKeyPair();
  }

  public OutsideMariaDb database() {
    return database;
  }

  public GeneratedNetwork network() {
    return network;
  }

  /** Apart from its addresses and the given settings, a node runs on the defaults. */
  public ServerNode startNode(Map<String, String> settings)
      throws IOException, InterruptedException {
    return ServerNode.start(workspace, launcher("server", settings), freePort(), freePort());
  }

  /** Holds for the targets that are described from now on. */
  public void signWith(SigningAlgorithm chosen) {
    algorithm = chosen;
  }

  public LoadTarget target(ServerNode node) {
    database.execute(GeneratedClients.signingWith(algorithm));
    return new LoadTarget(
        "foodsharing-oauth "
            + (algorithm == SigningAlgorithm.RS256 ? "rsa-" + plan.keyBits() : algorithm),
        algorithm,
        node.issuer(),
        node.process().pid(),
        database.pid(),
        GeneratedClients.app(GeneratedClients.OPEN),
        null,
        GeneratedNetwork.ORGA);
  }

  /** Says how to reach everything, and waits for a signal. */
  public void hold(ServerNode node) throws IOException, InterruptedException {
    Path file = workspace.resolve("target.json");
    target(node).write(file);
    ResultLine.of("nothing yet")
        .with("issuer", node.issuer())
        .with("adminPort", node.adminPort())
        .with("benchPid", ProcessHandle.current().pid())
        .with("serverPid", node.process().pid())
        .with("databasePid", database.pid())
        .with("orga", GeneratedNetwork.ORGA.login())
        .with("password", GeneratedNetwork.ORGA.password())
        .with("sql", database.clientCommand())
        .with("log", workspace.resolve("server.log").toString())
        .with("load", "scripts/bench load --target " + file)
        .print();
    int status = node.process().waitFor();
    // Ctrl-C reaches the server too, and may end it before this process hears of it.
    Thread.sleep(1000);
    throw new BenchFailure("The server ended with status " + status + ".");
  }

  private ProcessBuilder launcher(String command, Map<String, String> settings) throws IOException {
    String launcher = System.getProperty("bench.launcher");
    BenchFailure.unless(launcher != null, () -> "Start it with scripts/bench.");
    ProcessBuilder builder = new ProcessBuilder(launcher, command);
    Map<String, String> variables = builder.environment();
    variables.keySet().removeIf(name -> name.startsWith("OAUTH_") || name.startsWith("BLUESPICE"));
    variables.put("FOODSHARING_OAUTH_HOME", workspace.resolve("home").toString());
    variables.putAll(database.settings());
    variables.putAll(settings);
    return builder;
  }

  private void writeKey(KeyPair keys) throws IOException {
    String body = Base64.getMimeEncoder().encodeToString(keys.getPrivate().getEncoded());
    Path folder = Files.createDirectories(workspace.resolve("home/keys"));
    PrivateFiles.createIfMissing(
        folder.resolve("oauth-private.key"),
        "-----BEGIN PRIVATE KEY-----\n" + body + "\n-----END PRIVATE KEY-----\n");
  }

  private int freePort() {
    while (nextPort < Math.min(plan.firstPort() + PORTS_TRIED, 1 << 16)) {
      try (ServerSocket socket =
          new ServerSocket(nextPort++, 1, InetAddress.getLoopbackAddress())) {
        return socket.getLocalPort();
      } catch (IOException taken) {
        // Try the next one.
      }
    }
    throw new BenchFailure(
        "Too few ports are free from " + plan.firstPort() + " upward: choose others with --port.");
  }
}
