package network.foodsharing.oauth.bootstrap.ending;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.AppServer;
import network.foodsharing.oauth.bootstrap.harness.Crowd;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FinalEndingsTest extends OnTheDemo {
  private final AdminApi api = new AdminApi(server);
  private final AppServer site = new AppServer().start();

  @AfterEach
  void stopTheSite() {
    site.close();
  }

  @Test
  void aDeactivationOutlastsTheActivationAndSparesLaterSignIns() {
    app.listeningAt(site);
    Reply tokens = signIn();
    String code = app.code(browser, member);

    api.patch(app.id(), "'active': false").isOk();
    api.patch(app.id(), "'active': true").isOk();
    Reply later = signIn();

    app.exchange(code).isError(400, "invalid_grant");
    assertThat(app.logoutToken(site, 1).getSubject()).hasToString("" + member.id());
    app.userinfo(tokens).isError(401, "invalid_token");
    app.refresh(tokens).isError(400, "invalid_grant");
    awaitTheJob();
    app.refresh(later).isOk();
  }

  @Test
  void aRefreshThatWaitsAtItsRowMeetsADeactivation() {
    Reply tokens = signIn();
    CompletableFuture<Reply> waiting =
        server
            .database()
            .inTransaction(
                handle -> {
                  handle
                      .select("SELECT id FROM oidc_grant WHERE client_id = ? FOR UPDATE", app.id())
                      .mapTo(byte[].class)
                      .list();
                  CompletableFuture<Reply> refresh =
                      CompletableFuture.supplyAsync(() -> app.refresh(tokens));
                  Unchecked.await(
                      "the write",
                      () ->
                          refresh.isDone()
                              || !server
                                  .query(
                                      "SELECT id FROM information_schema.processlist WHERE info LIKE 'UPDATE oidc_grant g%'")
                                  .isEmpty());
                  api.patch(app.id(), "'active': false").isOk();
                  return refresh;
                });
    assertThat(waiting.join().status()).isIn(400, 503);
  }

  @Test
  void aLargeClientIsGoneAtOnceAndItsNamesakeInheritsNothing() {
    Crowd.signedInTo(app, 3000);
    Reply tokens = signIn();

    api.call("DELETE", "/" + app.id(), null).isOk();
    app.userinfo(tokens).isError(401, "invalid_token");
    assertThat(api.call("GET", "/" + app.id(), null).status()).isEqualTo(404);
    assertThat(api.call("DELETE", "/" + app.id(), null).status()).isEqualTo(404);

    TestApp namesake =
        new TestApp(
            server,
            app.id(),
            api.call("POST", "", AdminApi.client(app.id(), "")).json("secret"),
            app.redirectUri());
    namesake.refresh(tokens).isError(400, "invalid_grant");
    assertThat(authorize().isConsent()).isTrue();
    Reply fresh = namesake.signIn(browser, member);
    awaitTheJob();
    namesake.refresh(fresh).isOk();
    assertThat(server.query("SELECT member_id FROM oidc_consent WHERE client_id = ?", app.id()))
        .containsExactly("" + member.id());
  }

  @Test
  void theJobRemovesWhatADeletionHasLeft() {
    Crowd.signedInTo(app, 3000);
    api.call("DELETE", "/" + app.id(), null).isOk();
    Unchecked.await(
        "the removal",
        () -> server.query("SELECT id FROM oidc_client WHERE id = ?", app.id()).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sign-out", "disconnect", "logout", "lost access"})
  void anAppIsToldThoughAReplayHasEndedItsTokens(String how) {
    app.listeningAt(site);
    String code = app.code(browser, member);
    Reply tokens = app.exchange(code).isOk();
    app.exchange(code).isError(400, "invalid_grant");

    switch (how) {
      case "sign-out" -> api.call("POST", "/members/" + member.id() + "/sign-out", null).isOk();
      case "disconnect" ->
          browser.submit(browser.open(server.url("/oauth/apps")), "[name=client]").isOk();
      case "logout" ->
          browser.open(server.url("/oauth/logout?id_token_hint=" + tokens.json("id_token"))).isOk();
      default -> api.patch(app.id(), "'active': false").isOk();
    }

    assertThat(app.logoutToken(site, 1).getSessionID())
        .isEqualTo(app.idToken(tokens).getSessionID());
  }

  @Test
  void aClientWhoseGrantsCannotBeEndedHoldsUpNoOther() {
    TestApp stuck = new TestApp(server, "0-" + app.id(), "secret", app.redirectUri()).register();
    Crowd.signedInTo(stuck, 1);
    app.listeningAt(site).signIn(browser, member);
    server
        .database()
        .run(
            handle ->
                handle.useTransaction(
                    transaction -> {
                      transaction
                          .select(
                              "SELECT id FROM oidc_grant WHERE client_id = ? LIMIT 1 FOR UPDATE",
                              stuck.id())
                          .mapTo(byte[].class)
                          .list();
                      api.patch(stuck.id(), "'active': false").isOk();
                      api.patch(app.id(), "'active': false").isOk();
                      site.await("/logout", 1);
                    }));
    assertThat(app.logoutToken(site, 1).getSubject()).hasToString("" + member.id());
  }

  private void awaitTheJob() {
    Unchecked.await(
        "the job",
        () ->
            server
                .query(
                    "SELECT id FROM oidc_client WHERE id = ? AND NOT switched_at <=> ended_through",
                    app.id())
                .isEmpty());
  }
}
