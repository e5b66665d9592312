package network.foodsharing.oauth.bootstrap.bench;

import ch.qos.logback.classic.Level;
import io.dropwizard.logging.common.BootstrapLogging;
import java.util.List;
import java.util.Locale;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;
import network.foodsharing.oauth.bootstrap.bench.rig.Workspace;
import network.foodsharing.oauth.bootstrap.startup.Teardown;

/** The entry point of {@code scripts/bench}. */
public final class Bench {
  private static final int FAILED = 1;
  private static final int MISUSED = 2;

  private Bench() {}

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.US);
    BootstrapLogging.bootstrap(Level.ERROR);
    System.exit(run(List.of(arguments)));
  }

  private static int run(List<String> words) {
    if (words.contains("--help") || words.contains("-h")) {
      System.out.print(BenchOptions.help());
      return 0;
    }
    Teardown teardown = new Teardown();
    Runtime.getRuntime().addShutdownHook(new Thread(teardown::close, "shutdown"));
    Workspace workspace = new Workspace(teardown);
    try {
      run(BenchOptions.parse(words), workspace);
      return 0;
    } catch (BenchOptions.Misuse e) {
      System.err.println(e.getMessage() + " --help lists the commands and options.");
      return MISUSED;
    } catch (Exception e) {
      // After a signal, whatever was under way fails, and that is no fault to report.
      if (!teardown.isClosed()) {
        System.err.print(workspace.endsOfLogs());
        System.err.println(
            "The benchmark failed: " + (e instanceof BenchFailure ? e.getMessage() : e));
      }
      return FAILED;
    }
  }

  private static void run(BenchOptions options, Workspace workspace) throws Exception {
    switch (options.command()) {
      case LOAD -> new LoadRun(options).run(workspace);
      case COMPARE -> new CompareRun(options).run(workspace);
      case LIMIT -> new LimitRun(options).run();
      case LOGINS -> new LoginsRun(options).run(workspace);
      case SCALE -> new ScaleRun(options, workspace).run();
      case ROWS -> new RowsRun(options).run(workspace);
    }
  }
}
