package network.foodsharing.oauth.bootstrap.bench;

import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.bench.rig.Rig;
import network.foodsharing.oauth.domain.key.SigningAlgorithm;

/** The command line. {@code parts} are all of the command's unless some were named. */
record BenchOptions(
    BenchCommand command,
    List<String> parts,
    Map<BenchOption, Integer> numbers,
    List<SigningAlgorithm> algorithms,
    List<Path> targets,
    boolean hold) {

  /** The command line makes no sense. */
  static final class Misuse extends RuntimeException {
    Misuse(String message) {
      super(message);
    }
  }

  static BenchOptions parse(List<String> arguments) {
    Deque<String> rest = new ArrayDeque<>(arguments);
    List<String> words = new ArrayList<>();
    Map<BenchOption, Integer> numbers = new EnumMap<>(BenchOption.class);
    List<Path> targets = new ArrayList<>();
    List<SigningAlgorithm> algorithms = List.of(SigningAlgorithm.ES256, SigningAlgorithm.RS256);
    boolean hold = false;
    while (!rest.isEmpty()) {
      String word = rest.pop();
      if (word.equals("--hold")) {
        hold = true;
      } else if (word.equals("--algorithm")) {
        algorithms =
            List.of(
                SigningAlgorithm.named(rest.isEmpty() ? "" : rest.pop())
                    .orElseThrow(() -> new Misuse("--algorithm needs ES256 or RS256.")));
      } else if (word.equals("--target")) {
        require(!rest.isEmpty(), "--target needs a file.");
        targets.add(Path.of(rest.pop()));
      } else if (word.startsWith("-")) {
        BenchOption option = option(word);
        Integer number = rest.isEmpty() ? null : Ints.tryParse(rest.pop());
        require(
            number != null && number >= option.least,
            word + " needs a whole number, " + option.least + " or more.");
        numbers.put(option, number);
      } else {
        words.add(word);
      }
    }
    BenchCommand command = words.isEmpty() ? BenchCommand.LOAD : command(words.remove(0));
    if (command == BenchCommand.ROWS) {
      numbers.putIfAbsent(BenchOption.BITS, 2048);
    }
    return new BenchOptions(
            command, words.isEmpty() ? command.parts() : words, numbers, algorithms, targets, hold)
        .checked();
  }

  static String help() {
    return """
        Usage: scripts/bench [COMMAND] [OPTION...]

        Starts a MariaDB (mariadbd must be installed) and the server in a temporary folder, measures,
        and prints each result as a line of JSON. A wrong answer fails the run. The driver shares the
        cores, so compare steps per CPU-second of server plus database. JAVA_OPTS goes to the server.

        Commands:
        %s
        Options:
        %s  --algorithm NAME    ES256 or RS256 alone. Otherwise load, compare and limit measure both, and
                              the rest, like --hold, use ES256.
          --hold              load, scale: set up, print how to connect, and wait for Ctrl-C or SIGTERM
          --target FILE       a running provider on loopback; load takes it instead of ours, compare as well:
              {"name": "other", "issuer": "http://127.0.0.1:8080", "serverPid": 11, "databasePid": 12,
               "client": {"id": "app", "secret": "s", "redirectUri": "http://127.0.0.1:9/back"},
               "user": {"login": "a@example.org", "password": "p"}}
              An optional "userinfoClient" takes the place of "client" in that scenario.
              With an optional "algorithm", its tokens must be signed so, and compare measures it beside
              ours on that algorithm only.
        """
        .formatted(
            Arrays.stream(BenchCommand.values()).map(BenchCommand::help).collect(joining()),
            Arrays.stream(BenchOption.values()).map(BenchOption::help).collect(joining()));
  }

  int get(BenchOption option) {
    return numbers.getOrDefault(option, option.fallback);
  }

  Duration seconds(BenchOption option) {
    return Duration.ofSeconds(get(option));
  }

  Rig.Plan plan(List<String> databaseOptions) {
    return new Rig.Plan(
        algorithms.get(0), get(BenchOption.BITS), get(BenchOption.PORT), databaseOptions);
  }

  private BenchOptions checked() {
    for (String part : parts) {
      require(command.parts().contains(part), command.word() + " has no part '" + part + "'.");
    }
    boolean load = command == BenchCommand.LOAD;
    boolean scale = command == BenchCommand.SCALE;
    require(
        targets.isEmpty() || load || command == BenchCommand.COMPARE,
        "--target goes with load or compare.");
    require(
        !hold || scale || (load && targets.isEmpty()),
        "--hold goes with scale, or with load without --target.");
    if (scale && !hold && parts.contains("load")) {
      int spread = get(BenchOption.SPREAD);
      require(
          get(BenchOption.WORKERS) <= spread && spread <= get(BenchOption.MEMBERS),
          "--spread must lie between --workers and --members.");
    }
    return this;
  }

  private static BenchCommand command(String word) {
    return Arrays.stream(BenchCommand.values())
        .filter(command -> command.word().equals(word))
        .findFirst()
        .orElseThrow(() -> new Misuse("There is no command '" + word + "'."));
  }

  private static BenchOption option(String flag) {
    return Arrays.stream(BenchOption.values())
        .filter(option -> option.flag().equals(flag))
        .findFirst()
        .orElseThrow(() -> new Misuse("There is no option " + flag + "."));
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new Misuse(message);
    }
  }
}
