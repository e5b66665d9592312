package network.foodsharing.oauth.persistence.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.persistence.TestDatabases;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.DatabaseAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedMariaDbTest {
  @TempDir Path temporary;

  @Test
  void dataSurvivesARestartAndOnlyThePasswordOpensIt() {
    Path path = temporary.resolve("a folder with spaces").resolve("long".repeat(30));
    try (DataFolder folder = DataFolder.claim(path).orElseThrow()) {
      assertThat(DataFolder.claim(path)).isEmpty();
      try (EmbeddedMariaDb server = new EmbeddedMariaDb(TestDatabases.installation(), folder)) {
        Access access = server.start(message -> {});
        Database database = Database.direct(access.database("kept"));
        database.runScript("CREATE TABLE note (text TEXT)");
        assertThat(
                database.<String>get(
                    handle ->
                        handle.createQuery("SELECT @@bind_address").mapTo(String.class).one()))
            .isEqualTo("127.0.0.1");
        for (String user : List.of("root", "oauth", "")) {
          DatabaseAddress stranger =
              new DatabaseAddress(access.database("kept").url(), user, new Secret(""), "OAUTH_DB");
          assertThatThrownBy(stranger::connect).hasMessageContaining("refused the user");
        }
      }
      try (EmbeddedMariaDb server = new EmbeddedMariaDb(TestDatabases.installation(), folder)) {
        assertThat(Database.direct(server.start(message -> {}).database("kept")).columnsOf("note"))
            .containsExactly("text");
      }
    }
  }

  @Test
  void aServerOnThePathStandsInForTheBundledOne() throws IOException {
    assertThat(Installation.onPath(temporary.toString())).isEmpty();
    Files.createSymbolicLink(
        temporary.resolve("mariadbd"),
        Path.of(TestDatabases.installation().command(temporary).get(0)));
    Installation found =
        Installation.onPath(temporary.resolve("empty") + File.pathSeparator + temporary)
            .orElseThrow();
    try (DataFolder folder = DataFolder.claim(temporary.resolve("data")).orElseThrow();
        EmbeddedMariaDb server = new EmbeddedMariaDb(found, folder)) {
      assertThat(Database.direct(server.start(message -> {}).database("mysql")).columnsOf("db"))
          .isNotEmpty();
    }
  }

  @Test
  void theSystemsFolderIsTriedLastAndThenThePackagesAreNamed() throws IOException {
    String nowhere = temporary.resolve("empty").toString();
    assertThatThrownBy(() -> Installation.installed(nowhere, temporary.toString()))
        .hasMessageContainingAll(
            "apt install mariadb-server", "brew install mariadb", "OAUTH_DB_URL");

    Path server = Path.of(TestDatabases.installation().command(temporary).get(0));
    Files.createSymbolicLink(temporary.resolve("mariadbd"), server);
    assertThat(Installation.installed(nowhere, temporary.toString()).command(temporary))
        .startsWith(server.toRealPath().toString());
  }
}
