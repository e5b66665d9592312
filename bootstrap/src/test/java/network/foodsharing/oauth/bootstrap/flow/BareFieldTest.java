package network.foodsharing.oauth.bootstrap.flow;

import static org.assertj.core.api.Assertions.assertThat;

import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A form field without "=" counts as absent, wherever a form is read. */
class BareFieldTest extends OnTheDemo {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "/oauth/token",
        "/oauth/userinfo",
        "/oauth/revoke",
        "/oauth/introspect",
        "/oauth/authorize",
        "/oauth/login",
        "/oauth/logout"
      })
  void itIsAnsweredAsAnEmptyOneIs(String route) {
    assertThat(status(route, "client_id&x"))
        .isEqualTo(status(route, "client_id=&x="))
        .isLessThan(500);
  }

  private int status(String route, String body) {
    return Http.send(
            "POST", server.url(route), body, "Content-Type", "application/x-www-form-urlencoded")
        .status();
  }
}
