package network.foodsharing.oauth.bootstrap.faults;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The page on several nodes. The run takes its settings from there, so that they are tested. */
final class Manual {
  private static final Path PAGE = Path.of("docs", "several-nodes.md");

  private Manual() {}

  static String haproxy() {
    return firstBlock("haproxy");
  }

  /** As options for the command line. */
  static List<String> galera() {
    return firstBlock("ini")
        .lines()
        .filter(line -> line.contains(" = "))
        .map(line -> "--" + line.replace(" = ", "="))
        .toList();
  }

  private static String firstBlock(String language) {
    try {
      return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
          .matcher(Files.readString(PAGE))
          .results()
          .findFirst()
          .orElseThrow()
          .group(1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
