package network.foodsharing.oauth.bootstrap.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.AppKeys;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.ProofKey;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApi;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestDevice;
import org.junit.jupiter.api.Test;

/** The other extensions, on a device's grant. */
class DeviceConstraintsTest extends OnDevices {
  @Test
  void aDeviceGetsTokensOnlyForAnApiThatItsMemberWasAskedAbout() {
    TestApi named = TestApi.on(server);
    TestApi other = TestApi.on(server);
    TestApi.allow(app, named, other);
    TestDevice.ask(app, "resource", "https://unknown.example.org").isError(400, "invalid_target");
    TestDevice device = TestDevice.of(app, "resource", named.uri());
    Reply page = device.enter(browser, member);
    assertThat(page.html().select("#apis").text()).isEqualTo(named.name());
    browser.approve(page);

    device.poll("resource", other.uri()).isError(400, "invalid_target");
    named.change("'minimum_role': 'orga'");
    device.poll("resource", named.uri()).isError(400, "invalid_target");
    named.change("'minimum_role': 'foodsharer'");
    Reply tokens = device.poll("resource", named.uri()).isOk();

    assertThat(named.accepts(tokens)).isTrue();
    assertThat(other.accepts(tokens)).isFalse();
    assertThat(named.accepts(app.refresh(tokens, "resource", named.uri()).isOk())).isTrue();
  }

  @Test
  void aProofBindsTheTokensAndWorksOnceThoughItsPollWasPending() {
    TestApp terminal = TestDevice.allow(TestApp.withoutSecret(server, TestApp.CALLBACK));
    admin.patch(terminal.id(), "'require_dpop': true").isOk();
    ProofKey key = ProofKey.on(server);
    TestDevice device = TestDevice.of(terminal);
    String used = key.forTokens();
    ProofKey.ask(terminal, device.form(), used).isError(400, "authorization_pending");
    device.approve(browser, member);

    device.poll().isError(400, "invalid_dpop_proof");
    ProofKey.ask(terminal, device.form(), used).isError(400, "invalid_dpop_proof");
    Reply tokens = ProofKey.ask(terminal, device.form(), key.forTokens()).isOk();

    assertThat(tokens.json("token_type")).isEqualTo("DPoP");
    assertThat(TestApp.claimsOf(tokens.json("access_token")).getClaim("cnf"))
        .isEqualTo(Map.of("jkt", key.thumbprint()));
    ProofKey.ask(
            terminal,
            Map.of("grant_type", "refresh_token", "refresh_token", tokens.json("refresh_token")),
            ProofKey.on(server).forTokens())
        .isError(400, "invalid_grant");
  }

  @Test
  void aDeviceCodeCanBeBoundToAKey() {
    ProofKey key = ProofKey.on(server);
    TestDevice.ask(app, "dpop_jkt", "short").isError(400, "invalid_request");
    TestDevice device = approved("dpop_jkt", key.thumbprint());

    device.poll().isError(400, "invalid_grant");
    ProofKey.ask(app, device.form(), ProofKey.on(server).forTokens()).isError(400, "invalid_grant");
    ProofKey.ask(app, device.form(), key.forTokens()).isOk();
  }

  @Test
  void anAssertionStandsInForTheSecret() {
    AppKeys.register(app, AppKeys.EC).isOk();
    String assertion =
        AppKeys.sign(AppKeys.EC, AppKeys.assertion(app).audience(server.url(TestDevice.ROUTE)))
            .serialize();
    Map<String, String> form = AppKeys.form(assertion, "scope", "openid");

    Http.post(server.url(TestDevice.ROUTE), form).isOk();
    Http.post(server.url(TestDevice.ROUTE), form).isError(401, "invalid_client");
  }
}
