package network.foodsharing.oauth.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.domain.secret.RandomHex;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.persistence.TestDatabases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectionFailureTest {
  private static final Secret PASSWORD = new Secret("hush-one");

  @ParameterizedTest
  @CsvSource({
    "WITH MAX_USER_CONNECTIONS -1, '', max_user_connections",
    "ACCOUNT LOCK, '', account is locked",
    "REQUIRE SSL, '', sslMode",
    "'', &sslMode=verify-full, ssl not enabled in the server",
    "'', &sslMode=perhaps, perhaps",
    "'', &connectTimeout=soon, connectTimeout"
  })
  void aServerThatRunsAndRefusesIsNotSaidToBeDown(String account, String options, String reason) {
    DatabaseAddress root = TestDatabases.empty();
    String user = "refused_" + RandomHex.ofBytes(4);
    Database.direct(root)
        .runScript(
            "CREATE USER %1$s@'127.0.0.1' IDENTIFIED BY '%2$s' %3$s; GRANT SELECT ON * TO %1$s@'127.0.0.1'"
                .formatted(user, PASSWORD.value(), account));
    DatabaseAddress address =
        new DatabaseAddress(
            root + "?keyStorePassword=hush-two" + options, user, PASSWORD, "OAUTH_DB");

    assertThatThrownBy(address::connect)
        .isInstanceOf(SetupProblem.class)
        .message()
        .hasLineCount(1)
        .contains(reason)
        .doesNotContain("is running", "hush");
  }

  @Test
  void aReasonThatQuotesTheUrlOrAPasswordLosesThem() {
    String url = "jdbc:mariadb://db/oauth?password=hush-two";
    SQLException fault = new SQLException("Bad " + url + ",\n'hush-one' or hush-two.");

    assertThat(
            new ConnectionFailure(new DatabaseAddress(url, "me", PASSWORD, "OAUTH_DB"), fault)
                .reason())
        .isEqualTo("Bad jdbc:mariadb://db/oauth, '***' or ***");
  }
}
