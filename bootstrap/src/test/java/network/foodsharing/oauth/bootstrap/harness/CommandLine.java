package network.foodsharing.oauth.bootstrap.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.command.Main;

/** The command line in a process of its own. */
public record CommandLine(Process process, Path log) implements AutoCloseable {
  public static CommandLine run(Path home, Map<String, String> variables, String... arguments) {
    return run(List.of(), home, variables, arguments);
  }

  /** The options are for the JVM, and win over the usual ones. */
  public static CommandLine run(
      List<String> options, Path home, Map<String, String> variables, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                // Shortens each start. The JVM of the tests verifies the same classes.
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "-Doauth.home=" + home,
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(options);
    command.add(Main.class.getName());
    command.addAll(List.of(arguments));
    return Unchecked.get(
        () -> {
          Path log = Files.createTempFile(home, "output", ".log");
          ProcessBuilder builder =
              new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
          builder.environment().clear();
          builder.environment().putAll(variables);
          builder.environment().remove("JAVA_TOOL_OPTIONS");
          return new CommandLine(builder.start(), log);
        });
  }

  public String output() {
    return Unchecked.get(() -> Files.readString(log));
  }

  public CommandLine awaitReady() {
    Unchecked.await("the start", () -> output().contains("Ready") || !process.isAlive());
    assertThat(output()).contains("Ready");
    return this;
  }

  public int awaitExit() {
    Unchecked.await("the exit", () -> !process.isAlive());
    return process.exitValue();
  }

  /** Asserts that the command failed with one sentence and nothing else. */
  public void failsWith(String words) {
    assertThat(awaitExit()).as(output()).isEqualTo(1);
    assertThat(output()).hasLineCount(1).contains(words);
  }

  /** SIGTERM. */
  @Override
  public void close() {
    process.destroy();
    awaitExit();
  }
}
