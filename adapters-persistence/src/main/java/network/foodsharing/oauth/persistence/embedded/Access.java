package network.foodsharing.oauth.persistence.embedded;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.persistence.database.DatabaseAddress;
import network.foodsharing.oauth.persistence.file.PrivateFiles;

/** How to reach a running embedded server. It is kept in a form that the mariadb client reads. */
public record Access(int port, Secret password) {
  static final String USER = "oauth";
  private static final String FILE = "client.cnf";

  /** The server that is running on this data folder. */
  public static Access readFrom(Path folder) {
    Properties values = new Properties();
    try {
      values.load(new StringReader(Files.readString(folder.resolve(FILE))));
    } catch (IOException e) {
      throw new SetupProblem(
          "Another process is starting on the data folder " + folder + ": try again in a moment.",
          e);
    }
    return new Access(
        Integer.parseInt(values.getProperty("port")), new Secret(values.getProperty("password")));
  }

  /** Creates the named database on first use. */
  public DatabaseAddress database(String name) {
    return new DatabaseAddress(
        "jdbc:mariadb://127.0.0.1:" + port + "/" + name + "?createDatabaseIfNotExist=true",
        USER,
        password,
        "OAUTH_DB");
  }

  void writeTo(Path folder) throws IOException {
    PrivateFiles.replace(
        folder.resolve(FILE),
        "[client]\nhost=127.0.0.1\nport="
            + port
            + "\nuser="
            + USER
            + "\npassword="
            + password.value()
            + "\n");
  }

  static void removeFrom(Path folder) throws IOException {
    Files.deleteIfExists(folder.resolve(FILE));
  }
}
