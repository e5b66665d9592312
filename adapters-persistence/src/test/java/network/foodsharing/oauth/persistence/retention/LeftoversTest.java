package network.foodsharing.oauth.persistence.retention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.grant.Lifetimes;
import network.foodsharing.oauth.domain.retention.Retention;
import network.foodsharing.oauth.persistence.RowsRead;
import network.foodsharing.oauth.persistence.TestDatabases;
import network.foodsharing.oauth.persistence.database.Database;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LeftoversTest {
  private static final Database DATABASE = TestDatabases.migrated();
  private static final Instant NOW = Instant.parse("2026-03-29T02:30:00Z");
  private static final Duration HOUR = Duration.ofHours(1);
  private static final Lifetimes LIFETIMES =
      new Lifetimes(HOUR, HOUR, HOUR, Period.ofMonths(1), Duration.ofSeconds(30));

  @BeforeAll
  static void register() {
    DATABASE.runScript(
        """
        INSERT IGNORE INTO oidc_client (id, folded_id, backchannel_uri)
        VALUES ('listens', 'listens', 'https://app.example.org/out'), ('deaf', 'deaf', NULL)
        """);
  }

  @AfterEach
  void removeTheGrants() {
    DATABASE.runScript("TRUNCATE oidc_grant");
  }

  @Test
  void theWorkGrowsWithTheTableAndNotWithItsSquare() {
    addGrants(40_000, "'deaf'", "IF(seq % 4 = 0, 'REVOKED', NULL)");

    assertThat(RowsRead.by(DATABASE, () -> cleanUp(NOW))).isLessThan(3 * 40_000);

    assertThat(values("SELECT CONCAT(COUNT(*), ' ', COUNT(ending)) FROM oidc_grant"))
        .containsExactly("30000 0");
  }

  @Test
  void aPageThatEndsAmongTheRowsOfOneMemberSkipsNone() {
    DATABASE.runScript(
        """
        INSERT INTO oidc_totp_use SELECT seq DIV 7, IF(seq % 7 = 6, 1e12, seq) FROM seq_0_to_2099
        """);

    cleanUp(NOW);

    assertThat(values("SELECT CONCAT(COUNT(*), ' ', MIN(step)) FROM oidc_totp_use"))
        .containsExactly("300 1000000000000");
  }

  @Test
  void aGrantThatAReplayEndedStaysWhileItsAppIsWatched() {
    addGrants(
        6,
        "IF(seq <= 3, 'listens', 'deaf')",
        "ELT(1 + seq % 3, 'CODE_REPLAYED', 'REFRESH_TOKEN_REPLAYED', 'LOGGED_OUT')");
    String left = "SELECT CONCAT(client_id, ' ', ending) FROM oidc_grant";

    cleanUp(NOW.plus(Duration.ofDays(31)));
    assertThat(values(left))
        .containsExactlyInAnyOrder("listens CODE_REPLAYED", "listens REFRESH_TOKEN_REPLAYED");

    cleanUp(NOW.plus(Duration.ofDays(31)).plusMillis(1));
    assertThat(values(left)).isEmpty();
  }

  @Test
  @Timeout(60)
  void aGrantThatIsUsedAfterItWasFoundStays() {
    addGrants(2, "'deaf'", "NULL");
    Instant later = NOW.plus(Duration.ofDays(40));
    String deleting =
        "SELECT id FROM information_schema.processlist WHERE info LIKE 'DELETE oidc_grant%'";

    CompletableFuture<Void> cleaning =
        DATABASE.inTransaction(
            refresh -> {
              refresh.execute(
                  "UPDATE oidc_grant SET last_used_at = ? WHERE member_id = 1",
                  later.toEpochMilli());
              CompletableFuture<Void> started = CompletableFuture.runAsync(() -> cleanUp(later));
              while (!started.isDone() && values(deleting).isEmpty()) {
                Thread.onSpinWait();
              }
              return started;
            });
    cleaning.join();

    assertThat(values("SELECT member_id FROM oidc_grant")).containsExactly("1");
  }

  @Test
  void aCleanUpThatIsToldToStopRemovesNoMore() {
    addGrants(1, "'deaf'", "'REVOKED'");

    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> cleanUp(NOW)).isInstanceOf(Unavailable.class);
    } finally {
      Thread.interrupted();
    }

    assertThat(values("SELECT member_id FROM oidc_grant")).hasSize(1);
  }

  @Test
  void aClosedLoginStaysWhileItHasGrantsToEnd() {
    addGrants(3, "'deaf'", "IF(seq = 2, 'LOGGED_OUT', NULL)");
    DATABASE.runScript(
        """
        UPDATE oidc_grant SET session_id = id;
        INSERT IGNORE INTO oidc_login (session_id, cookie_digest, member_id, expires_at)
        SELECT id, id, member_id, IF(member_id = 3, 1, 0) FROM oidc_grant;
        """);

    cleanUp(NOW);

    assertThat(values("SELECT member_id FROM oidc_login")).containsExactly("1");
  }

  @Test
  void aRevocationOutlastsItsTokenForANodeWhoseClockIsBehind() {
    DATABASE.runScript(
        "INSERT INTO oidc_revoked_token VALUES (1, 'deaf', %d)".formatted(NOW.toEpochMilli()));
    cleanUp(NOW.plusSeconds(60));
    assertThat(values("SELECT client_id FROM oidc_revoked_token")).hasSize(1);
    cleanUp(NOW.plus(HOUR));
    assertThat(values("SELECT client_id FROM oidc_revoked_token")).isEmpty();
  }

  @Test
  void displacedCookiesAndUsesOfCodesGoWhenTheyExpire() {
    for (String table : List.of("oidc_displaced_cookie", "oidc_code_use")) {
      DATABASE.runScript(
          "INSERT IGNORE INTO %s (digest, expires_at) SELECT seq, %s + seq FROM seq_0_to_1"
              .formatted(table, NOW.toEpochMilli()));

      cleanUp(NOW);

      assertThat(values("SELECT expires_at FROM " + table))
          .containsExactly(Long.toString(NOW.toEpochMilli() + 1));
    }
  }

  private static void addGrants(int count, String client, String ending) {
    DATABASE.runScript(
        """
        INSERT IGNORE INTO oidc_grant (id, client_id, member_id, generation, last_used_at, expires_at, ending)
        SELECT UNHEX(LPAD(HEX(seq), 32, '0')), %s, seq, 1, %s, %s, %s FROM seq_1_to_%s
        """
            .formatted(client, NOW.toEpochMilli(), NOW.plus(HOUR).toEpochMilli(), ending, count));
  }

  private static void cleanUp(Instant now) {
    new MariaDbLeftovers(DATABASE).removeExpired(new Retention(now, LIFETIMES));
  }

  private static List<String> values(String query) {
    return DATABASE.get(handle -> handle.createQuery(query).mapTo(String.class).list());
  }
}
