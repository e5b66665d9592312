package network.foodsharing.oauth.persistence.session;

import java.time.Duration;
import java.time.Instant;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secondfactor.CodeUses;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;

/** Used authenticator codes and counts of attempts. */
public final class MariaDbCodeUses implements CodeUses {
  private static final String COUNT =
      """
      INSERT INTO oidc_code_attempt (member_id, attempts, window_end) VALUES (:member, 1, :end)
      ON DUPLICATE KEY UPDATE attempts = IF(window_end <= :now, 1, attempts + 1),
        window_end = IF(window_end <= :now, :end, window_end)
      """;

  private final Database database;

  public MariaDbCodeUses(Database database) {
    this.database = database;
  }

  @Override
  public Attempts count(MemberId member, Instant now, Duration window) {
    return database.inTransaction(
        handle -> {
          handle
              .createUpdate(COUNT)
              .bind("member", member.value())
              .bind("now", now.toEpochMilli())
              .bind("end", now.plus(window).toEpochMilli())
              .execute();
          return handle
              .select("SELECT * FROM oidc_code_attempt WHERE member_id = ?", member.value())
              .map(
                  Row.as(row -> new Attempts((int) row.number("attempts"), row.time("window_end"))))
              .one();
        });
  }

  @Override
  public void forgetAttempts(MemberId member) {
    database.run(
        handle ->
            handle.execute("DELETE FROM oidc_code_attempt WHERE member_id = ?", member.value()));
  }

  @Override
  public boolean use(MemberId member, long step) {
    // Steps of five minutes ago cannot be entered any more, even on a node whose clock is behind.
    database.run(
        handle ->
            handle.execute(
                "DELETE FROM oidc_totp_use WHERE member_id = ? AND step < ?",
                member.value(),
                step - 10));
    return database.insert(
        handle ->
            handle.execute(
                "INSERT INTO oidc_totp_use (member_id, step) VALUES (?, ?)", member.value(), step));
  }
}
