package network.foodsharing.oauth.bootstrap.faults;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Starts the run's processes, and on closing kills them and removes their data. */
final class Processes implements AutoCloseable {
  private final Path logs;
  private final Path scratch;
  private final Set<Process> started = new HashSet<>();
  private boolean closed;

  Processes(Path logs) throws IOException {
    this.logs = logs;
    this.scratch = Files.createTempDirectory("fault-test");
    // Started by root, MariaDB changes to a user of its own.
    Files.setPosixFilePermissions(scratch, PosixFilePermissions.fromString("rwx--x--x"));
  }

  Path scratch() {
    return scratch;
  }

  /** Its output is added to the log of that name. It sees none of this machine's own settings. */
  synchronized Process start(String name, Map<String, String> variables, List<String> command) {
    if (closed) {
      throw new IllegalStateException("The run was stopped");
    }
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log(name).toFile()));
    builder.environment().keySet().retainAll(Set.of("PATH", "JAVA_HOME"));
    builder.environment().putAll(variables);
    try {
      Process process = builder.start();
      started.add(process);
      return process;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean succeeds(String name, Map<String, String> variables, List<String> command) {
    return start(name, variables, command)
            .onExit()
            .orTimeout(3, TimeUnit.MINUTES)
            .join()
            .exitValue()
        == 0;
  }

  /** Returns the whole log of that name. */
  String run(String name, Map<String, String> variables, List<String> command) {
    if (!succeeds(name, variables, command)) {
      throw new IllegalStateException(command.get(0) + " failed: see " + log(name));
    }
    try {
      return Files.readString(log(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void signal(Process process, String signal) {
    run("signals", Map.of(), List.of("bash", "-c", "kill -" + signal + " " + process.pid()));
  }

  /** SIGKILL, for the helpers of a state transfer too. */
  static void kill(Process process) {
    List<ProcessHandle> helpers = process.descendants().toList();
    process.destroyForcibly();
    helpers.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  synchronized boolean isClosed() {
    return closed;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      started.stream().filter(Process::isAlive).forEach(Processes::kill);
      try {
        MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private Path log(String name) {
    return logs.resolve(name + ".log");
  }
}
