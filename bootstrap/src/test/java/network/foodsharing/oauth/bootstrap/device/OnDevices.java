package network.foodsharing.oauth.bootstrap.device;

import java.util.List;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestDevice;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import org.junit.jupiter.api.BeforeEach;

/** Lets the app sign devices in. */
abstract class OnDevices extends OnTheDemo {
  final AdminApi admin = new AdminApi(server);

  @BeforeEach
  void allowDevices() {
    TestDevice.allow(app);
  }

  TestDevice approved(String... changes) {
    return TestDevice.of(app, changes).approve(browser, member);
  }

  Reply deny(Reply page) {
    return browser.submit(page, "[name=decision]", "decision", "deny");
  }

  Reply type(Agent agent, TestMember who, String typed) {
    return agent.submit(
        agent.walk(server.url("/oauth/device"), who.email()),
        "[name=user_code]",
        "user_code",
        typed);
  }

  Reply apps() {
    return browser.open(server.url("/oauth/apps"));
  }

  List<String> openGrants() {
    return server.query(
        "SELECT generation FROM oidc_grant WHERE client_id = ? AND ending IS NULL", app.id());
  }
}
