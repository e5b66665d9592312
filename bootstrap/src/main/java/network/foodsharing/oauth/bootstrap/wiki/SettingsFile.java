package network.foodsharing.oauth.bootstrap.wiki;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.persistence.file.PrivateFiles;

/** The wiki's settings on disk. The database holds only a hash, so the secret is here alone. */
record SettingsFile(Path path) {
  static final String NAME = "foodsharing-login.php";

  static SettingsFile in(Path folder) {
    return new SettingsFile(folder.resolve(NAME).toAbsolutePath());
  }

  WikiSettings read() {
    try {
      return WikiSettings.parse(Files.exists(path) ? Files.readString(path) : "");
    } catch (IOException e) {
      throw problem("read", e);
    }
  }

  void write(WikiSettings settings) {
    try {
      PrivateFiles.replace(path, settings.toPhp());
    } catch (IOException e) {
      throw problem("written", e);
    }
  }

  private SetupProblem problem(String verb, IOException fault) {
    return new SetupProblem(
        "The wiki's settings in %s cannot be %s: %s."
            .formatted(path, verb, PrivateFiles.reason(fault)),
        fault);
  }
}
