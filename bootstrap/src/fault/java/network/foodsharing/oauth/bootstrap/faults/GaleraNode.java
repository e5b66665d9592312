package network.foodsharing.oauth.bootstrap.faults;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.persistence.database.DatabaseAddress;

/** One of three MariaDB servers. The first founds the cluster. */
final class GaleraNode extends Node {
  private static final String ME = System.getProperty("user.name");

  /** As root, the rsync of a state transfer would drop its rights and could not write. */
  private static final String OWNER = ME.equals("root") ? "mysql" : ME;

  private static final Secret PASSWORD = Secret.random();
  private static final Pattern POSITION = Pattern.compile("Recovered position: (\\S+)");

  private final Layout layout;
  private final int number;
  private final Path data;
  private boolean hasRun;
  private long commits;
  private long conflicts;

  GaleraNode(Processes processes, Layout layout, int number) {
    super(processes, "galera" + number);
    this.layout = layout;
    this.number = number;
    this.data = processes.scratch().resolve(name);
  }

  static DatabaseAddress at(int port) {
    return new DatabaseAddress(
        "jdbc:mariadb://" + Layout.address(port) + "/oauth", "oauth", PASSWORD, "OAUTH_DB");
  }

  DatabaseAddress address() {
    return at(layout.database(number));
  }

  void install() {
    processes.run(
        name,
        Map.of(),
        List.of(
            "mariadb-install-db",
            "--no-defaults",
            "--datadir=" + data,
            "--user=" + OWNER,
            "--auth-root-socket-user=" + ME,
            "--skip-test-db",
            "--innodb-log-file-size=32M"));
  }

  void createAccounts() {
    String sql =
        """
        CREATE DATABASE oauth;
        CREATE USER haproxy@'%1$s';
        GRANT ALL ON oauth.* TO oauth@'%1$s' IDENTIFIED BY '%2$s'
        """
            .formatted(Layout.HOST, PASSWORD.value());
    await(() -> processes.succeeds("client", Map.of(), client("SELECT COUNT(*) FROM mysql.db")));
    processes.run("client", Map.of(), client(sql));
  }

  void requirePrimaryKeys(boolean required) {
    processes.run(
        "client",
        Map.of(),
        client("SET GLOBAL wsrep_mode = '" + (required ? "REQUIRED_PRIMARY_KEY" : "") + "'"));
  }

  @Override
  Process launch() {
    List<String> command = command();
    if (hasRun) {
      command.add("--wsrep-start-position=" + recoverPosition());
    } else if (number == 1) {
      command.add("--wsrep-new-cluster");
    }
    hasRun = true;
    return processes.start(name, Map.of(), command);
  }

  /** Debian's unit waits 5 s too. A node that returns sooner slows the others in dropping it. */
  @Override
  void restart() {
    Waiting.pause(5000, 5500);
    start();
  }

  @Override
  boolean isReady() {
    Map<String, String> status = status();
    return "Synced".equals(status.get("wsrep_local_state_comment"))
        && "3".equals(status.get("wsrep_cluster_size"));
  }

  @Override
  void kill() {
    Map<String, String> status = status();
    commits += commitsIn(status);
    conflicts += conflictsIn(status);
    super.kill();
  }

  /** Shows that the servers did write here, and did get in each other's way. */
  String report() {
    Map<String, String> status = status();
    return Checker.row("Commits through " + name, commits + commitsIn(status))
        + Checker.row("  writes that lost to another node's", conflicts + conflictsIn(status));
  }

  /** As Debian's unit does before each start. */
  private String recoverPosition() {
    List<String> command = command();
    command.add("--wsrep-recover");
    return POSITION
        .matcher(processes.run(name + "-recovery", Map.of(), command))
        .results()
        .reduce((earlier, later) -> later)
        .orElseThrow()
        .group(1);
  }

  private List<String> client(String sql) {
    return List.of(
        "mariadb",
        "--no-defaults",
        "--socket=" + data.resolve("mariadb.sock"),
        "--user=" + ME,
        "-e",
        sql);
  }

  private List<String> command() {
    String group = Layout.address(layout.group(number));
    List<String> command = new ArrayList<>(List.of("mariadbd", "--no-defaults"));
    command.addAll(Manual.galera());
    command.addAll(
        List.of(
            "--user=" + OWNER,
            "--datadir=" + data,
            "--socket=" + data.resolve("mariadb.sock"),
            "--bind-address=" + Layout.HOST,
            "--port=" + layout.database(number),
            "--innodb-log-file-size=32M",
            "--wsrep-node-name=" + name,
            "--wsrep-node-address=" + group,
            "--wsrep-cluster-address=gcomm://"
                + IntStream.rangeClosed(1, 3)
                    .mapToObj(node -> Layout.address(layout.group(node)))
                    .collect(joining(",")),
            "--wsrep-sst-receive-address=" + Layout.address(layout.fullTransfer(number)),
            "--wsrep-provider-options=gmcast.listen_addr=tcp://%s;ist.recv_addr=%s;ist.recv_bind=%s"
                .formatted(
                    group, Layout.address(layout.incrementalTransfer(number)), Layout.HOST)));
    return command;
  }

  /** Empty if the node does not answer. */
  private Map<String, String> status() {
    Map<String, String> status = new HashMap<>();
    try (Connection connection =
            DriverManager.getConnection(
                address().url() + "?connectTimeout=2000&socketTimeout=2000",
                "oauth",
                PASSWORD.value());
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery("SHOW STATUS LIKE 'wsrep%'")) {
      while (rows.next()) {
        status.put(rows.getString(1), rows.getString(2));
      }
      return status;
    } catch (SQLException e) {
      return Map.of();
    }
  }

  private static long commitsIn(Map<String, String> status) {
    return Long.parseLong(status.getOrDefault("wsrep_local_commits", "0"));
  }

  private static long conflictsIn(Map<String, String> status) {
    return Stream.of("wsrep_local_cert_failures", "wsrep_local_bf_aborts")
        .mapToLong(counter -> Long.parseLong(status.getOrDefault(counter, "0")))
        .sum();
  }
}
