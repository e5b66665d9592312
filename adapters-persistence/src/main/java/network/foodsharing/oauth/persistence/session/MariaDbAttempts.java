package network.foodsharing.oauth.persistence.session;

import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.throttle.Attempts;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;
import org.jdbi.v3.core.Handle;

/** Counts of guesses, in {@code oidc_attempt}. */
public final class MariaDbAttempts implements Attempts {
  private static final String ADD =
      """
      INSERT INTO oidc_attempt (subject, attempts, window_end) VALUES (:subject, 1, :end)
      ON DUPLICATE KEY UPDATE attempts = IF(window_end <= :now, 1, attempts + 1),
        window_end = IF(window_end <= :now, :end, window_end)
      """;

  private final Database database;

  public MariaDbAttempts(Database database) {
    this.database = database;
  }

  @Override
  public Optional<Count> of(Digest subject, Instant now) {
    return database.get(handle -> read(handle, subject, now));
  }

  @Override
  public Count add(Digest subject, Instant now) {
    return database.inTransaction(
        handle -> {
          handle
              .createUpdate(ADD)
              .bind("subject", subject.bytes())
              .bind("now", now.toEpochMilli())
              .bind("end", now.plus(WINDOW).toEpochMilli())
              .execute();
          return read(handle, subject, now).orElseThrow();
        });
  }

  @Override
  public void forget(Digest subject) {
    database.run(
        handle ->
            handle
                .createUpdate("DELETE FROM oidc_attempt WHERE subject = :subject")
                .bind("subject", subject.bytes())
                .execute());
  }

  private static Optional<Count> read(Handle handle, Digest subject, Instant now) {
    return handle
        .select(
            "SELECT * FROM oidc_attempt WHERE subject = ? AND window_end > ?",
            subject.bytes(),
            now.toEpochMilli())
        .map(Row.as(row -> new Count((int) row.number("attempts"), row.time("window_end"))))
        .findOne();
  }
}
