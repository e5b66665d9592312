package network.foodsharing.oauth.bootstrap.bench.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.persistence.database.Row;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** A fresh MariaDB on loopback, with its default durability. */
public final class OutsideMariaDb {
  private static final String NAME = "bench";
  private static final int QUIET_ROWS_PER_SECOND = 500;
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final String password = Secret.random().value();
  private final int port;
  private final Process process;
  private final Jdbi jdbi;
  private final Handle handle;

  OutsideMariaDb(Workspace workspace, int port, List<String> options)
      throws IOException, InterruptedException {
    this.port = port;
    String server = program("mariadbd");
    String data = "--datadir=" + workspace.resolve("mariadb");
    workspace.runToEnd(
        "mariadb-install-db",
        new ProcessBuilder(program("mariadb-install-db"), "--no-defaults", data, "--skip-test-db"));
    Path setup =
        Files.writeString(
            workspace.resolve("setup.sql"),
            """
        CREATE DATABASE %1$s;
        CREATE USER %1$s@'127.0.0.1' IDENTIFIED BY '%2$s';
        GRANT ALL ON *.* TO %1$s@'127.0.0.1';
        """
                .formatted(NAME, password));
    List<String> command =
        new ArrayList<>(
            List.of(
                server,
                "--no-defaults",
                data,
                "--user=" + System.getProperty("user.name"),
                "--socket=" + workspace.resolve("socket"),
                "--bind-address=127.0.0.1",
                "--port=" + port,
                "--character-set-server=utf8mb4",
                "--init-file=" + setup));
    command.addAll(options);
    process = workspace.start("mariadbd", new ProcessBuilder(command));
    jdbi = Jdbi.create(url(), NAME, password);
    Workspace.awaitReady("MariaDB", process, this::answers);
    handle = jdbi.open();
  }

  public void execute(String sql) {
    handle.execute(sql);
  }

  public long number(String sql) {
    return handle.createQuery(sql).mapTo(Long.class).one();
  }

  public List<String> texts(String sql) {
    return handle.createQuery(sql).mapTo(String.class).list();
  }

  public <T> List<T> rows(String sql, Row.Reader<T> reader) {
    return handle.createQuery(sql).map(Row.as(reader)).list();
  }

  /** The sum of the global counters whose names are like the pattern. */
  public long status(String pattern) {
    return rows("SHOW GLOBAL STATUS LIKE '" + pattern + "'", row -> row.number("Value")).stream()
        .mapToLong(Long::longValue)
        .sum();
  }

  public long rowsRead() {
    return status("Handler_read%");
  }

  /** Waits until the jobs that a node runs at its start are over. */
  public void awaitQuiet() throws InterruptedException {
    long end = System.nanoTime() + PATIENCE.toNanos();
    for (int quietSeconds = 0; quietSeconds < 3; ) {
      BenchFailure.unless(System.nanoTime() < end, () -> "The database does not come to rest.");
      long before = rowsRead();
      Thread.sleep(1000);
      quietSeconds = rowsRead() - before < QUIET_ROWS_PER_SECOND ? quietSeconds + 1 : 0;
    }
  }

  /**
   * Runs each list of statements on a connection of its own, without waiting for the disk. It
   * returns once all is written out, so that no later measurement pays for it.
   */
  public void bulk(List<List<String>> lanes) {
    long durability = number("SELECT @@innodb_flush_log_at_trx_commit");
    execute("SET GLOBAL innodb_flush_log_at_trx_commit = 0");
    List<CompletableFuture<Void>> running =
        lanes.stream()
            .map(
                lane ->
                    CompletableFuture.runAsync(
                        () -> jdbi.useHandle(own -> lane.forEach(own::execute)),
                        work -> new Thread(work).start()))
            .toList();
    running.forEach(CompletableFuture::join);
    execute("SET GLOBAL innodb_flush_log_at_trx_commit = " + durability);
    String tables = String.join(", ", texts("SHOW TABLES"));
    texts("ANALYZE TABLE " + tables);
    execute("FLUSH TABLES " + tables + " FOR EXPORT");
    execute("UNLOCK TABLES");
  }

  long pid() {
    return process.pid();
  }

  Map<String, String> settings() {
    return Map.of("OAUTH_DB_URL", url(), "OAUTH_DB_USER", NAME, "OAUTH_DB_PASSWORD", password);
  }

  String clientCommand() {
    return "mariadb --no-defaults -h 127.0.0.1 -P %d -u %s -p%s %s"
        .formatted(port, NAME, password, NAME);
  }

  private String url() {
    return "jdbc:mariadb://127.0.0.1:" + port + "/" + NAME;
  }

  private boolean answers() {
    try {
      jdbi.open().close();
      return true;
    } catch (JdbiException notYet) {
      return false;
    }
  }

  private static String program(String name) {
    String folders = System.getenv().getOrDefault("PATH", "") + ":/usr/sbin:/usr/bin";
    return Arrays.stream(folders.split(":"))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new BenchFailure(
                    name
                        + " is not on the PATH: install MariaDB's server (on Debian, mariadb-server)."))
        .toString();
  }
}
