package network.foodsharing.oauth.bootstrap.command;

import static java.util.stream.Collectors.joining;

import ch.qos.logback.classic.Level;
import io.dropwizard.logging.common.BootstrapLogging;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.bootstrap.config.Settings;
import network.foodsharing.oauth.bootstrap.startup.Teardown;
import org.slf4j.LoggerFactory;

/** The entry point. A problem that the operator can mend ends in one sentence and status 1. */
public final class Main {
  private static final int FAILED = 1;
  private static final int MISUSED = 2;

  private Main() {}

  public static void main(String[] arguments) {
    // Libraries, too, must behave alike on every machine.
    Locale.setDefault(Locale.US);
    System.exit(run(List.of(arguments)));
  }

  private static int run(List<String> words) {
    if (words.isEmpty()
        || words.contains("--help")
        || words.contains("-h")
        || words.equals(List.of("help"))) {
      System.out.println(help());
      return words.isEmpty() ? MISUSED : 0;
    }
    if (words.equals(List.of("--version"))) {
      System.out.println(
          "foodsharing-oauth "
              + Objects.requireNonNullElse(
                  Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
      return 0;
    }
    Optional<Command> command = Command.named(words.get(0));
    List<String> arguments = words.subList(1, words.size());
    if (command.isEmpty() || !command.get().takes(arguments)) {
      System.err.println(
          command
              .map(known -> "Usage: " + known.usage())
              .orElse("There is no command '" + words.get(0) + "': --help lists them."));
      return MISUSED;
    }
    return run(command.get(), arguments);
  }

  private static int run(Command command, List<String> arguments) {
    BootstrapLogging.bootstrap(Level.ERROR);
    Teardown teardown = new Teardown();
    Runtime.getRuntime().addShutdownHook(new Thread(teardown::close, "shutdown"));
    try {
      Settings settings =
          Settings.load(System.getenv(), Path.of(System.getProperty("oauth.home", "")));
      command.run(
          new Invocation(
              arguments,
              settings,
              Clock.tickMillis(ZoneOffset.UTC),
              teardown,
              System.out::println));
      return 0;
    } catch (RuntimeException e) {
      if (teardown.isClosed()) {
        // A signal cut the start short, which is no fault to report.
        return FAILED;
      }
      if (e instanceof SetupProblem || e instanceof Unavailable) {
        System.err.println(e.getMessage());
      } else {
        LoggerFactory.getLogger(Main.class).error("The command failed", e);
      }
      return FAILED;
    }
  }

  private static String help() {
    return """
        The foodsharing OAuth 2.0 and OpenID Connect server.

        Commands:
        %s
          --help, --version

        Settings come from OAUTH_* variables, and from the YAML file in OAUTH_SETTINGS_FILE.
        Without any, the server runs a demo on an embedded MariaDB."""
        .formatted(Arrays.stream(Command.values()).map(Command::help).collect(joining("\n")));
  }
}
