package network.foodsharing.oauth.bootstrap.ending;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.time.Duration;
import java.util.List;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.AppServer;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import network.foodsharing.oauth.bootstrap.log.LogoutDeliveryLines;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class FailingAppTest extends OnTheDemo {
  private final AppServer site = new AppServer().start();
  private final Logger logger = (Logger) LoggerFactory.getLogger(LogoutDeliveryLines.class);
  private final ListAppender<ILoggingEvent> log = new ListAppender<>();

  @BeforeEach
  void listen() {
    log.start();
    logger.addAppender(log);
    app.listeningAt(site);
  }

  @AfterEach
  void stop() {
    logger.detachAppender(log);
    site.close();
    server.sql("DELETE FROM oidc_logout_outbox WHERE client_id = ?", app.id());
  }

  @Test
  void itGetsAFewCallsAndOneLineAndEachNoticeOnceWhenItAnswersAgain() {
    site.on("/logout", AppServer.answer(404, ""));
    queue(200, site.url("/logout"));

    await("the first probe", "SELECT 1 FROM oidc_logout_backoff WHERE failures > 5 AND");
    assertThat(site.received("/logout").size()).isBetween(6, 14);
    assertThat(lines()).singleElement().asString().contains("keeps failing (HTTP 404)");
    assertThat(
            Agent.loggedIn(TestMember.orga(server))
                .open(server.url("/admin/oauthclients/" + app.id()))
                .html()
                .select("#failing")
                .text())
        .contains("HTTP 404", "Noch im Versuch: 200, aufgegeben: 0");

    site.on("/logout", AppServer.answer(200, ""));
    pass(Duration.ofMinutes(1));
    await("delivery", "SELECT COUNT(*) = 0 FROM oidc_logout_outbox WHERE");
    assertThat(site.received("/logout").size()).isBetween(206, 220);
    assertThat(lines()).hasSize(2).last().asString().endsWith("answers again");
  }

  @Test
  void aUriThatCannotBeCalledIsAFailureLikeAnyOther() {
    String uri = "http://127.0.0.1:99999/logout";
    server.sql("UPDATE oidc_client SET backchannel_uri = ? WHERE id = ?", uri, app.id());
    queue(1, uri);

    await("a failure", "SELECT last_failure = 'unusable URI' FROM oidc_logout_outbox WHERE");
  }

  private void queue(int count, String uri) {
    server.sql(
        "INSERT INTO oidc_logout_outbox SELECT RANDOM_BYTES(16), ?, ?, ?, seq, '', ?, 0, 0, NULL"
            + (" FROM seq_1_to_" + count),
        app.id(),
        app.id(),
        uri,
        server.clock.millis());
  }

  private void await(String what, String query) {
    Unchecked.await(what, () -> server.query(query + " client_id = ?", app.id()).contains("1"));
  }

  private List<String> lines() {
    synchronized (log) {
      return log.list.stream()
          .map(ILoggingEvent::getFormattedMessage)
          .filter(line -> line.contains(app.id()))
          .toList();
    }
  }
}
