package network.foodsharing.oauth.bootstrap.bench.rig;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;
import network.foodsharing.oauth.bootstrap.startup.Teardown;
import org.jspecify.annotations.Nullable;

/** A temporary folder and the processes that work in it. None of them outlasts the run. */
public final class Workspace {
  private static final int LOG_LINES = 8;
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  /** Says whether a process is ready. */
  interface Probe {
    boolean succeeds() throws IOException;
  }

  private final Teardown teardown;
  private final Set<Path> logs = new LinkedHashSet<>();
  private @Nullable Path folder;

  public Workspace(Teardown teardown) {
    this.teardown = teardown;
  }

  public String endsOfLogs() {
    StringBuilder ends = new StringBuilder();
    for (Path log : logs) {
      try (Stream<String> lines = Files.lines(log, java.nio.charset.StandardCharsets.ISO_8859_1)) {
        Queue<String> last = com.google.common.collect.EvictingQueue.create(LOG_LINES);
        lines.forEach(last::add);
        last.forEach(line -> ends.append(log.getFileName()).append(": ").append(line).append('\n'));
      } catch (IOException e) {
        ends.append(log).append(" cannot be read.\n");
      }
    }
    return ends.toString();
  }

  Path resolve(String name) throws IOException {
    if (folder == null) {
      Path made = Files.createTempDirectory("oauth-bench");
      teardown.add(() -> MoreFiles.deleteRecursively(made, RecursiveDeleteOption.ALLOW_INSECURE));
      folder = made;
    }
    return folder.resolve(name);
  }

  Process start(String name, ProcessBuilder command) throws IOException {
    Path log = resolve(name + ".log");
    Process process =
        command
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
    logs.add(log);
    // Their data is thrown away, so none needs to stop in good order.
    teardown.add(() -> kill(process));
    return process;
  }

  void runToEnd(String name, ProcessBuilder command) throws IOException, InterruptedException {
    Process process = start(name, command);
    BenchFailure.unless(
        process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) && process.exitValue() == 0,
        () -> name + " failed.");
    logs.remove(resolve(name + ".log"));
  }

  static void awaitReady(String name, Process process, Probe probe)
      throws IOException, InterruptedException {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!probe.succeeds()) {
      BenchFailure.unless(
          process.isAlive() && System.nanoTime() < end, () -> name + " did not start.");
      Thread.sleep(20);
    }
  }

  static void stop(String name, Process process) throws InterruptedException {
    process.destroy();
    BenchFailure.unless(
        process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), () -> name + " did not stop.");
  }

  private static void kill(Process process) throws InterruptedException {
    if (process.isAlive()) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
      process.waitFor();
    }
  }
}
