package network.foodsharing.oauth.bootstrap.operation;

import static org.assertj.core.api.Assertions.assertThat;

import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MonitoringTest extends OnAProcess {
  @ParameterizedTest
  @ValueSource(strings = {"/live", "/ready", "/prometheus", "/ping", "/healthcheck", "/metrics"})
  void aRouteForOperatorsIsOnTheAdminPortOnly(String route) {
    server.admin(route).isOk();
    assertThat(Http.get(server.url(route)).status()).isEqualTo(404);
  }

  @Test
  void aNodeWhoseKeyIsRetiredIsAliveButNotReady() {
    server.sql("UPDATE oidc_signing_key SET retired = TRUE");
    try {
      awaitReadiness(503);
      assertThat(server.admin("/ready").body()).contains("signing key is retired");
      assertThat(Http.send("OPTIONS", server.admin("/ready").url(), null).status()).isEqualTo(503);
      server.admin("/live").isOk();
    } finally {
      server.sql("UPDATE oidc_signing_key SET retired = FALSE");
      awaitReadiness(200);
    }
  }

  @Test
  void aNodeWithoutItsDatabaseIsAliveAndMeasuredButNotReady() {
    Reply tokens = app.signIn(browser, member);
    String account = DATABASE_USER + "@'127.0.0.1'";
    server
        .database()
        .runScript("ALTER USER " + account + " ACCOUNT LOCK; KILL USER " + DATABASE_USER);
    try {
      assertThat(server.admin("/ready").status()).isEqualTo(503);
      server.admin("/live").isOk();
      assertThat(server.admin("/prometheus").isOk().body())
          .contains("\noauth_pool_size")
          .doesNotContain("\noauth_outbox_age_seconds");
      app.refresh(tokens).isError(503, "temporarily_unavailable");
    } finally {
      server.sql("ALTER USER " + account + " ACCOUNT UNLOCK");
      awaitReadiness(200);
    }
    Unchecked.await("recovery", () -> app.refresh(tokens).status() == 200);
  }

  @Test
  void requestsAreCountedByTheirTemplateAndNeverByWhatWasSent() {
    String counted = "oauth_request_duration_seconds_count{route=\"%s\",status=\"%d\"}";
    grows(
        counted.formatted("/api/admin/oauthclients/{id}", 200),
        () -> new AdminApi(server).call("GET", "/" + app.id(), null));
    grows(counted.formatted("other", 404), () -> Http.get(server.url("/" + app.id())));
    grows(counted.formatted("other", 414), () -> Http.get(server.url("/?" + "x".repeat(66_000))));
    assertThat(server.admin("/prometheus").body()).doesNotContain(app.id());
  }

  @Test
  void refusalsAndReplaysAreCountedByTheirReason() {
    String refused = "oauth_refusals_total{reason=\"%s\",route=\"/oauth/%s\"}";
    String code = app.code(browser, member);
    Reply tokens = app.exchange(code).isOk();

    grows(
        refused.formatted("scope_not_granted", "token"),
        () -> app.refresh(tokens, "scope", "openid regions"));
    grows(
        refused.formatted("invalid_client", "token"),
        () -> app.refresh(tokens, "client_secret", "wrong"));
    grows(
        refused.formatted("login_required", "authorize"),
        () -> Http.get(app.authorizeUrl("prompt", "none", "state", "&error=x&error_description=")));
    grows("oauth_replays_total{kind=\"code\"}", () -> app.exchange(code));
    grows(refused.formatted("invalid_token", "userinfo"), () -> app.userinfo(tokens));
    grows(
        "oauth_security_events_total{event=\"login_refused\",reason=\"wrong_credentials\"}",
        () -> enterPassword("wrong"));
  }

  @Test
  void theOutboxIsAsOldAsItsOldestNoticeThatIsNotGivenUp() {
    String insert =
        "INSERT INTO oidc_logout_outbox VALUES (?, ?, '', '', 1, '', ?, 1, NULLIF(?, 0), NULL)";
    long now = server.clock.millis();
    server.sql(insert, "given up", app.id(), now - 9_000_000, 0);
    server.sql(insert, "waiting", app.id(), now - 3_600_000, Long.MAX_VALUE);
    assertThat(metric("oauth_outbox_age_seconds")).isBetween(3599.0, 3900.0);

    server.sql("DELETE FROM oidc_logout_outbox");
    assertThat(server.admin("/prometheus").body())
        .contains("\noauth_outbox_age_seconds 0.0", "\noauth_pool_size{database=\"own\"} 16.0");
    assertThat(metric("oauth_pool_connections")).isBetween(1.0, 16.0);
  }

  private static void awaitReadiness(int status) {
    Unchecked.await("readiness " + status, () -> server.admin("/ready").status() == status);
  }

  private static void grows(String series, Runnable request) {
    double before = metric(series);
    request.run();
    Unchecked.await(series, () -> metric(series) == before + 1);
  }
}
