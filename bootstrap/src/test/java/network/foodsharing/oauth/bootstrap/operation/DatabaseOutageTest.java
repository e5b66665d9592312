package network.foodsharing.oauth.bootstrap.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Migrations;
import network.foodsharing.oauth.persistence.platform.PlatformTables;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class DatabaseOutageTest {
  private static final Duration PROMISED = Duration.ofSeconds(5);
  private static final int CONNECTIONS = 4;
  private static MortalDatabase database;
  private static TestServer server;

  private final TestApp app = TestApp.confidential(server);
  private final TestMember member = TestMember.create(server);
  private final Agent browser = new Agent();
  private final Reply tokens = app.signIn(browser, member);
  private final String code = app.code(browser, member);
  private final Reply doomed = app.signIn(browser, member);

  @BeforeAll
  static void start() throws IOException {
    server = TestServer.outside();
    database = new MortalDatabase();
    new Migrations(database.address).run(false);
    new PlatformTables(Database.direct(database.address)).createStandIn();
    server
        .with("OAUTH_DB_URL", database.address.url())
        .with("OAUTH_DB_PASSWORD", database.address.password().value())
        .with("OAUTH_DB_CONNECTIONS", Integer.toString(CONNECTIONS))
        .start();
  }

  @AfterAll
  static void stop() {
    try {
      server.close();
    } finally {
      database.close();
    }
  }

  @Test
  void aDatabaseThatIsKilledGives503AndReturnsWithAllThatWasAcknowledged() throws IOException {
    Reply revoked = app.signIn(browser, member);
    app.revoke(revoked.json("refresh_token")).isOk();
    Reply rotated = app.refresh(tokens).isOk();

    database.kill();
    try {
      everyCallerIsAnsweredInTime();
    } finally {
      database.revive();
    }

    awaitRecovery();
    app.userinfo(revoked).isError(401, "invalid_token");
    app.refresh(rotated).isOk();
    app.exchange(code).isOk();
  }

  @Test
  void aDatabaseThatHangsGives503InTimeToMoreCallersThanThereAreConnections() throws IOException {
    database.signal("STOP");
    try {
      everyCallerIsAnsweredInTime();
    } finally {
      database.signal("CONT");
    }

    awaitRecovery();
    app.refresh(tokens).isOk();
    app.exchange(code).isOk();
  }

  /** The first wave meets the pool's old connections, and the second finds none. */
  private void everyCallerIsAnsweredInTime() {
    List<Runnable> calls =
        List.of(
            () -> isUnavailable(app.refresh(tokens)),
            () -> isUnavailable(app.exchange(code)),
            () -> isUnavailable(app.userinfo(tokens)),
            () -> isUnavailable(app.introspect(tokens.json("access_token"))),
            () -> isUnavailable(app.revoke(doomed.json("refresh_token"))),
            () -> assertThat(browser.open(app.authorizeUrl()).status()).isEqualTo(503),
            () -> Http.get(server.url("/.well-known/openid-configuration")).isOk(),
            () ->
                assertThat(Http.get(server.url("/.well-known/jwks.json")).isOk().json().get("keys"))
                    .hasSize(1));
    AtomicInteger turn = new AtomicInteger();
    for (int wave = 0; wave < 2; wave++) {
      assertThat(
              Unchecked.race(
                  CONNECTIONS * calls.size(),
                  () -> timeOf(calls.get(turn.getAndIncrement() % calls.size()))))
          .allSatisfy(time -> assertThat(time).isLessThan(PROMISED));
    }
  }

  private void awaitRecovery() {
    Unchecked.await(
        "recovery",
        () -> {
          int status = app.userinfo(tokens).status();
          assertThat(status).isIn(200, 503);
          return status == 200;
        });
  }

  private static void isUnavailable(Reply reply) {
    reply.isError(503, "temporarily_unavailable");
  }

  private static Duration timeOf(Runnable call) {
    long began = System.nanoTime();
    call.run();
    return Duration.ofNanos(System.nanoTime() - began);
  }
}
