package network.foodsharing.oauth.bootstrap.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.oauth2.sdk.GrantType;
import com.nimbusds.oauth2.sdk.device.DeviceAuthorizationSuccessResponse;
import com.nimbusds.oauth2.sdk.util.JSONObjectUtils;
import java.util.Map;

/** A device that has got its codes, which Nimbus has parsed. */
public record TestDevice(TestApp app, DeviceAuthorizationSuccessResponse codes) {
  public static final String GRANT_TYPE = GrantType.DEVICE_CODE.getValue();
  public static final String ROUTE = "/oauth/device_authorization";

  /** Leaves the app its other ways to sign in. */
  public static TestApp allow(TestApp app) {
    new AdminApi(app.server())
        .patch(
            app.id(),
            "'grant_types': ['authorization_code', 'refresh_token', '" + GRANT_TYPE + "']")
        .isOk();
    return app;
  }

  public static Reply ask(TestApp app, String... changes) {
    return app.call(ROUTE, Http.with(Map.of("scope", "openid profile"), changes));
  }

  public static TestDevice of(TestApp app, String... changes) {
    String body = ask(app, changes).isOk().body();
    return new TestDevice(
        app,
        Unchecked.get(() -> DeviceAuthorizationSuccessResponse.parse(JSONObjectUtils.parse(body))));
  }

  public String userCode() {
    return codes.getUserCode().getValue();
  }

  public String deviceCode() {
    return codes.getDeviceCode().getValue();
  }

  public Map<String, String> form(String... changes) {
    return Http.with(Map.of("grant_type", GRANT_TYPE, "device_code", deviceCode()), changes);
  }

  public Reply poll(String... changes) {
    return app.call("/oauth/token", form(changes));
  }

  /** Logs in if need be and posts the code. The next page asks, or refuses. */
  public Reply enter(Agent browser, TestMember member) {
    return browser.submit(
        browser.walk(codes.getVerificationURIComplete().toString(), member.email()),
        "[name=user_code]");
  }

  public TestDevice approve(Agent browser, TestMember member) {
    assertThat(browser.approve(enter(browser, member)).isOk().url()).endsWith("/approved");
    return this;
  }
}
