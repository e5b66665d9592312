package network.foodsharing.oauth.bootstrap.flow;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import org.junit.jupiter.api.Test;

class GrantTypesTest extends OnTheDemo {
  private static final String DEVICE = "urn:ietf:params:oauth:grant-type:device_code";
  private final AdminApi admin = new AdminApi(server);

  @Test
  void noClientOfTheDemoGainsAType() {
    assertThat(
            server.query(
                "SELECT DISTINCT grant_types FROM oidc_client WHERE id IN ('demo-app', 'demo-server', 'demo-region')"))
        .containsExactly("AUTHORIZATION_CODE REFRESH_TOKEN");
  }

  @Test
  void theColumnThatTheFirstReleaseReadsGetsNoNewWord() {
    admin
        .patch(app.id(), "'grant_types': ['refresh_token', 'client_credentials', '" + DEVICE + "']")
        .isOk();

    assertThat(server.query("SELECT grant_types FROM oidc_client WHERE id = ?", app.id()))
        .containsExactly("REFRESH_TOKEN");
    assertThat(admin.call("GET", "/" + app.id(), null).json().get("grant_types")).hasSize(3);
  }

  @Test
  void onlyTheCodeFlowNeedsARedirectUri() {
    admin.patch(app.id(), "'redirect_uris': [], 'grant_types': ['" + DEVICE + "']").isOk();
    assertThat(admin.call("GET", "/" + app.id(), null).json().get("grant_types"))
        .extracting(JsonNode::asText)
        .containsExactly(DEVICE);

    Reply refused = admin.patch(app.id(), "'grant_types': ['authorization_code']");
    assertThat(refused.status()).isEqualTo(400);
    assertThat(refused.body()).contains("redirect_uris");
  }

  @Test
  void aClientWithoutTheCodeFlowGetsNoCodeAndExchangesNone() {
    String code = app.code(browser, member);
    admin.patch(app.id(), "'grant_types': ['client_credentials']").isOk();

    assertThat(authorize().returned("error")).isEqualTo("unauthorized_client");
    app.exchange(code).isError(400, "unauthorized_client");
  }

  @Test
  void aPublicClientCannotBeGivenClientCredentials() {
    TestApp phone = TestApp.withoutSecret(server, TestApp.CALLBACK);
    admin.patch(phone.id(), "'grant_types': ['authorization_code']").isOk();

    Reply refused = admin.patch(phone.id(), "'grant_types': ['client_credentials']");
    assertThat(refused.status()).isEqualTo(400);
    assertThat(refused.body()).contains("grant_types", "confidential");
  }
}
