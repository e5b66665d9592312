package network.foodsharing.oauth.bootstrap.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import network.foodsharing.oauth.application.failure.CollectFailures;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.bootstrap.config.Settings;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.failure.Failure;
import network.foodsharing.oauth.domain.failure.FailureKind;
import network.foodsharing.oauth.domain.failure.Failures;
import network.foodsharing.oauth.domain.failure.RecentFailures;
import network.foodsharing.oauth.domain.retention.Retention;
import network.foodsharing.oauth.domain.secret.RandomHex;
import network.foodsharing.oauth.persistence.client.MariaDbClients;
import network.foodsharing.oauth.persistence.failure.MariaDbFailures;
import network.foodsharing.oauth.persistence.retention.MariaDbLeftovers;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;

class RecentFailuresTest extends OnTheDemo {
  private final AdminApi api = new AdminApi(server);
  private final Failures stored = new MariaDbFailures(server.database());

  @Test
  void eachMistakeShowsWithItsCureAndWithoutACredential() {
    Reply tokens = signIn();
    api.patch(
            app.id(),
            "'scopes': ['openid', 'profile', 'email'], 'grant_types': ['authorization_code'], 'require_pkce': true")
        .isOk();
    app.exchange("x", "client_secret", "nearly-" + app.secret());
    authorize("redirect_uri", app.redirectUri() + "/");
    authorize("redirect_uri", "https://me:hunter2@stranger.example/<b>?key=hunter2#hunter2");
    authorize("scope", "openid regions");
    authorize("scope", app.secret());
    authorize("code_challenge", null, "code_challenge_method", null);
    authorize("response_type", "id_token token");
    app.refresh(tokens);
    Http.get(
        server.url(
            "/oauth/logout?post_logout_redirect_uri=https://app.example.org/bye&client_id="
                + app.id()));
    app.exchange("x", "grant_type", "password");
    Unchecked.await("the failures", () -> listed().size() == 10);

    assertThat(
            listed()
                .valueStream()
                .map(row -> row.get("error").asText() + " " + row.get("detail").asText()))
        .containsExactlyInAnyOrder(
            "unsupported_grant_type password",
            "invalid_request https://app.example.org/bye",
            "unauthorized_client refresh_token",
            "unsupported_response_type id_token token",
            "invalid_request code_challenge",
            "invalid_scope …",
            "invalid_scope regions",
            "invalid_request https://stranger.example/<b>?key=",
            "invalid_request " + app.redirectUri() + "/",
            "invalid_client ");
    Elements rows = page().html().select("#failures li");
    assertThat(rows.select("li:contains(/callback/)").text())
        .contains("Schrägstrich am Ende", "ergänzen");
    assertThat(rows.select("li:contains(stranger.example/<b>)").text())
        .contains("Fremden")
        .doesNotContain("ergänzen");
    assertThat(rows.select("a, form, b")).isEmpty();

    pass(Duration.ofDays(7));
    assertThat(listed()).isEmpty();
  }

  @Test
  void theErrorPageShowsWhatWasSentAsText() {
    Reply page = authorize("redirect_uri", "https://me:hunter2@a.example/<b>?title=Login");
    assertThat(page.text())
        .contains("Invalid redirect_uri", app.id(), "https://a.example/<b>?title=Login")
        .doesNotContain("hunter2");
    assertThat(authorize("client_id", "no-such-app").text()).contains("no-such-app");
    assertThat(authorize("client_id", app.secret()).body()).doesNotContain(app.secret());
  }

  @Test
  void nodesThatStoreAtOnceLoseNoCountAndAFloodIsOneWritePerTurn() {
    Client client = client();
    AtomicInteger writes = new AtomicInteger();
    Unchecked.race(
        3,
        () -> {
          CollectFailures node =
              new CollectFailures(through(writes::incrementAndGet), server.clock);
          for (int i = 0; i < 300; i++) {
            node.report(client, FailureKind.WRONG_SECRET, "");
            node.report(
                client,
                FailureKind.UNREGISTERED_REDIRECT_URI,
                "https://a.example/" + RandomHex.ofBytes(4));
          }
          node.store();
          node.store();
          return node;
        });

    assertThat(writes).hasValue(3);
    assertThat(stored.of(client.id()).rows())
        .hasSize(20)
        .filteredOn(row -> row.kind() == FailureKind.WRONG_SECRET)
        .extracting(Failure::count)
        .containsExactly(900L);
  }

  @Test
  void failuresWaitWhileTheDatabaseIsAwayAndNeverPassToANamesake() {
    AtomicInteger tries = new AtomicInteger();
    CollectFailures node =
        new CollectFailures(
            through(
                () -> {
                  if (tries.incrementAndGet() == 1) {
                    throw new Unavailable("away");
                  }
                }),
            server.clock);
    node.report(client(), FailureKind.WRONG_SECRET, "");
    assertThatThrownBy(node::store).isInstanceOf(Unavailable.class);
    node.store();
    assertThat(listed()).hasSize(1);

    node.report(client(), FailureKind.WRONG_SECRET, "");
    api.call("DELETE", "/" + app.id(), null).isOk();
    assertThat(api.call("POST", "", AdminApi.client(app.id(), "")).status()).isEqualTo(201);
    node.store();
    assertThat(listed()).isEmpty();
  }

  @Test
  void theCleanUpRemovesOldFailuresAndRemembersThatThereWasASignIn() {
    String code = app.code(browser, member);
    assertThat(page().html().select("#never-used")).isNotEmpty();
    app.revoke(app.exchange(code).isOk().json("access_token")).isOk();
    Instant now = server.clock.instant();
    stored.add(
        client(),
        new RecentFailures(
            List.of(
                Failure.of(client(), FailureKind.WRONG_SECRET, "", now.minus(Duration.ofDays(7))),
                Failure.of(
                    client(), FailureKind.MISSING_SECRET, "", now.minus(Duration.ofDays(6))))),
        now);

    new MariaDbLeftovers(server.database())
        .removeExpired(
            new Retention(now, Settings.load(server.variables, server.home).lifetimes()));

    assertThat(server.query("SELECT kind FROM oidc_client_failure WHERE client_id = ?", app.id()))
        .containsExactly("MISSING_SECRET");
    assertThat(server.query("SELECT generation FROM oidc_grant WHERE client_id = ?", app.id()))
        .isEmpty();
    assertThat(page().html().select("#never-used")).isEmpty();
  }

  private Failures through(Runnable beforeEachWrite) {
    return new Failures() {
      @Override
      public RecentFailures of(ClientId client) {
        return stored.of(client);
      }

      @Override
      public void add(Client client, RecentFailures more, Instant now) {
        beforeEachWrite.run();
        stored.add(client, more, now);
      }
    };
  }

  private Client client() {
    return new MariaDbClients(server.database()).find(new ClientId(app.id())).orElseThrow();
  }

  private JsonNode listed() {
    return api.call("GET", "/" + app.id() + "/failures", null).isOk().json();
  }

  private Reply page() {
    return Agent.loggedIn(TestMember.orga(server))
        .open(server.url("/admin/oauthclients/" + app.id()))
        .isOk();
  }
}
