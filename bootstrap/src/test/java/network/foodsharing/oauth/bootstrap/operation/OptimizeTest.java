package network.foodsharing.oauth.bootstrap.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import network.foodsharing.oauth.bootstrap.harness.CommandLine;
import network.foodsharing.oauth.bootstrap.harness.FreePorts;
import network.foodsharing.oauth.bootstrap.harness.SigningKeys;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import org.junit.jupiter.api.Test;

/** The class-data archive, from its command to a start that uses it. */
class OptimizeTest {
  /** Java 17 by itself archives nothing from a jar in such a folder. */
  private final Path home =
      Unchecked.get(() -> Files.createDirectory(TestServer.newFolder().resolve("my apps")));

  private final Path archive = home.resolve("classes.jsa");

  @Test
  void aStartUsesTheArchiveAndOnlyHintsAtOneThatNoLongerFits() throws IOException {
    String named = "-Doauth.classArchive=" + archive;
    String jars = classPathOfJars();
    Path scratch = Files.createDirectory(home.resolve("scratch"));
    Map<String, String> production =
        Map.of(
            "OAUTH_DB_URL",
            "jdbc:mariadb://127.0.0.1:" + FreePorts.next() + "/oauth",
            "OAUTH_DB_USER",
            "oauth");

    CommandLine optimize =
        CommandLine.run(
            List.of(named, "-Djava.io.tmpdir=" + scratch, "-cp", jars),
            home,
            production,
            "optimize");
    assertThat(optimize.process().onExit().join().exitValue()).as(optimize.output()).isZero();
    assertThat(scratch).isEmptyDirectory();
    assertThat(home).isDirectoryNotContaining("glob:**/{keys,.data,.draft*}");

    SigningKeys.writeTo(home);
    String used = "-XX:SharedArchiveFile=" + archive;
    assertThat(outputOfAStart(List.of(named, used, "-Xlog:class+load", "-cp", jars)))
        .contains("OAuthServer source: shared objects file")
        .doesNotContain("run optimize again");
    assertThat(outputOfAStart(List.of(named, used, "-Xlog:cds=off")))
        .contains("run optimize again");
  }

  @Test
  void aPlaceThatCannotBeWrittenIsOneSentence() {
    String nowhere = "-Doauth.classArchive=" + home.resolve("missing/classes.jsa");
    CommandLine.run(List.of(nowhere), home, Map.of(), "optimize")
        .failsWith("classes.jsa cannot be written (no such file).");
  }

  private String outputOfAStart(List<String> options) {
    try (CommandLine server = CommandLine.run(options, home, TestServer.defaults(), "server")) {
      Unchecked.await("the start", () -> server.output().contains("Ready: open"));
      return server.output();
    }
  }

  /** The JVM archives nothing from a class path that has folders on it, as that of a test does. */
  private String classPathOfJars() {
    List<String> jars = new ArrayList<>();
    for (String entry :
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .toList()) {
      if (Files.isDirectory(Path.of(entry))) {
        String jar = home.resolve(jars.size() + ".jar").toString();
        ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "cf", jar, "-C", entry, ".");
        jars.add(jar);
      } else {
        jars.add(entry);
      }
    }
    return String.join(File.pathSeparator, jars);
  }
}
