package network.foodsharing.oauth.bootstrap.bench.driver;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;
import network.foodsharing.oauth.domain.key.SigningAlgorithm;
import org.jspecify.annotations.Nullable;

/** A provider to put load on, as a target file describes it. */
public record LoadTarget(
    String name,
    @Nullable SigningAlgorithm algorithm,
    String issuer,
    long serverPid,
    long databasePid,
    App client,
    @Nullable App userinfoClient,
    User user) {

  public record App(String id, String secret, String redirectUri) {
    public App {
      BenchFailure.unless(
          id != null && secret != null && redirectUri != null,
          () -> "a client needs id, secret and redirectUri");
    }
  }

  public record User(String login, String password) {
    public User {
      BenchFailure.unless(
          login != null && password != null, () -> "the user needs login and password");
    }
  }

  public LoadTarget {
    BenchFailure.unless(
        name != null
            && issuer != null
            && serverPid > 0
            && databasePid > 0
            && client != null
            && user != null,
        () -> "it needs name, issuer, serverPid, databasePid, client and user");
  }

  public static LoadTarget read(Path file) {
    try {
      return new ObjectMapper().readValue(file.toFile(), LoadTarget.class);
    } catch (IOException e) {
      String reason = Objects.requireNonNullElse(e.getCause(), e).getMessage();
      throw new BenchFailure(
          file + " cannot be read as a target: " + reason.lines().findFirst().orElse(""));
    }
  }

  public void write(Path file) throws IOException {
    new ObjectMapper().writeValue(file.toFile(), this);
  }

  public App clientFor(Scenario scenario) {
    return scenario == Scenario.USERINFO && userinfoClient != null ? userinfoClient : client;
  }

  public boolean maySignWith(SigningAlgorithm other) {
    return algorithm == null || algorithm == other;
  }

  public Watched processes() {
    return new Watched(serverPid, databasePid);
  }
}
