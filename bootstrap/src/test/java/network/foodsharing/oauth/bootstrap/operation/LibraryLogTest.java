package network.foodsharing.oauth.bootstrap.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.AppenderBase;
import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.Wire;
import network.foodsharing.oauth.bootstrap.log.RedactedFault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

/** What reaches the log when an operator asks for everything. */
class LibraryLogTest extends OnTheDemo {
  private static final String SECRET = "hush7up";

  private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
  private final Level usualLevel = root.getLevel();
  private final List<Appender<ILoggingEvent>> usual =
      ImmutableList.copyOf(root.iteratorForAppenders());
  private final Queue<String> lines = new ConcurrentLinkedQueue<>();
  private final Appender<ILoggingEvent> collector =
      new AppenderBase<>() {
        @Override
        protected void append(ILoggingEvent line) {
          lines.add(
              line.getLoggerName()
                  + ": "
                  + line.getFormattedMessage()
                  + ThrowableProxyUtil.asString(line.getThrowableProxy()));
        }
      };

  @BeforeEach
  void listen() {
    usual.forEach(root::detachAppender);
    collector.start();
    root.addAppender(collector);
  }

  @AfterEach
  void restore() {
    root.setLevel(usualLevel);
    root.detachAppender(collector);
    usual.forEach(root::addAppender);
  }

  @Test
  void atNoLevelDoesALineHoldAQueryAHeaderOrABody() {
    root.setLevel(Level.TRACE);
    Reply tokens = signIn("nonce", SECRET);
    app.userinfo(tokens).isOk();
    Http.send(
        "POST", server.url("/oauth/token?client_secret=" + SECRET), "", "Content-Type", Http.FORM);
    Http.send(
        "POST", server.url("/oauth/token"), "code=" + SECRET + "%zz", "Content-Type", Http.FORM);
    Http.send("POST", server.url("/oauth/login"), SECRET, "Content-Type", SECRET + ";;=");
    Http.get(
        server.url("/oauth/userinfo"),
        "Authorization",
        "Bearer " + SECRET,
        "Accept",
        SECRET + ";;");
    new AdminApi(server).patch(app.id(), SECRET);
    try (Wire wire = new Wire(server)) {
      assertThat(
              wire.send("GET /?" + SECRET + " HTTP/1.1\r\nHost: a:" + SECRET + "\r\n\r\n").status())
          .isEqualTo(400);
    }
    root.setLevel(usualLevel);

    assertThat(
            lines.stream().map(line -> line.replaceFirst("(?s)^(\\w+\\.\\w+).*", "$1")).distinct())
        .contains("org.eclipse", "org.glassfish", "org.jdbi");
    for (String secret : List.of(SECRET, app.secret(), tokens.json("access_token"))) {
      assertThat(lines.stream().filter(line -> line.contains(secret)).limit(3)).isEmpty();
    }
  }

  @Test
  void aLibrarysWarningKeepsItsFixedWordsOrSaysWhereItComesFrom() {
    LoggerFactory.getLogger("org.eclipse.jetty.http.HttpParser").warn("Over {} in {}", 7, SECRET);
    java.util.logging.Logger.getLogger("org.glassfish.jersey.Other").warning(SECRET);
    LoggerFactory.getLogger("org.eclipse.jetty.server.AbstractConnector").warn("Accept Failure");

    assertThat(String.join("\n", lines))
        .contains(
            "HttpParser: Over 7 in (withheld)",
            "Other: Its text",
            "LibraryLogTest.java",
            "Accept Failure")
        .doesNotContain(SECRET);
  }

  @Test
  void aRequestThatFailsIsLoggedWithItsCauseAndWithoutTheValueThatCausedIt() {
    server.sql(
        "CREATE TRIGGER refuse BEFORE UPDATE ON oidc_client FOR EACH ROW SIGNAL SQLSTATE '22007' SET MESSAGE_TEXT = NEW.name");
    try {
      assertThat(new AdminApi(server).patch(app.id(), "'name': '" + SECRET + "'").status())
          .isEqualTo(500);
    } finally {
      server.sql("DROP TRIGGER refuse");
    }

    assertThat(String.join("\n", lines))
        .contains("A request failed", "SQLSTATE 22007", "MariaDbRegistrations")
        .doesNotContain(SECRET);
  }

  @Test
  void anExceptionKeepsItsTypesAndPlacesButNotWhatItQuotes() {
    Throwable fault = new IllegalStateException(catchThrowable(() -> Integer.parseInt(SECRET)));

    assertThat(Throwables.getStackTraceAsString(RedactedFault.of(fault)))
        .contains("IllegalStateException", "NumberFormatException", "parseInt")
        .doesNotContain(SECRET);
  }
}
