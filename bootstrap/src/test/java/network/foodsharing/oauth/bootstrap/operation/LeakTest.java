package network.foodsharing.oauth.bootstrap.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.domain.secret.Secret;
import org.junit.jupiter.api.Test;

/** Where a secret could end up without anyone having attacked us. */
class LeakTest extends OnTheDemo {
  @Test
  void noPageOrRedirectPassesItsAddressOn() {
    Reply login = authorize();
    Reply consent = browser.logIn(login, member.email());
    Reply toTheApp = browser.approve(consent);

    assertThat(toTheApp.returned("code")).isNotNull();
    assertThat(List.of(login, consent, toTheApp, authorize("client_id", "nobody")))
        .extracting(reply -> reply.header("Referrer-Policy"))
        .containsOnly("no-referrer");
  }

  @Test
  void ourTablesHoldNoCodeTokenCookieOrClientSecret() {
    String code = app.code(browser, member);
    Reply tokens = app.exchange(code).isOk();
    String dump =
        server.query("SHOW TABLES LIKE 'oidc\\_%'").stream()
            .flatMap(
                table ->
                    server
                        .database()
                        .get(handle -> handle.select("SELECT * FROM " + table).mapToMap().list())
                        .stream())
            .flatMap(row -> row.values().stream())
            .map(LeakTest::readable)
            .collect(joining(" "));

    assertThat(dump)
        .contains(new Secret(app.secret()).digest().hex())
        .doesNotContain(
            app.secret(),
            code.substring(code.indexOf('.') + 1),
            tokens.json("access_token"),
            tokens.json("refresh_token"))
        .doesNotContain(browser.cookies.values());
  }

  private static String readable(Object value) {
    return value instanceof byte[] bytes
        ? HexFormat.of().formatHex(bytes) + " " + new String(bytes, UTF_8)
        : String.valueOf(value);
  }
}
