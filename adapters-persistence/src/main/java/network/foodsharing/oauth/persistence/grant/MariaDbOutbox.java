package network.foodsharing.oauth.persistence.grant;

import static java.util.stream.Collectors.toMap;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.RedirectUri;
import network.foodsharing.oauth.domain.key.SigningAlgorithm;
import network.foodsharing.oauth.domain.logout.LogoutNotice;
import network.foodsharing.oauth.domain.logout.Outbox;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.session.SessionId;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;

/** Logout notices in {@code oidc_logout_outbox}. */
public final class MariaDbOutbox implements Outbox {
  private static final String DUE_COUNTS =
      "SELECT client_id, COUNT(*) AS due FROM oidc_logout_outbox WHERE due_at <= ? GROUP BY client_id";
  private static final String DUE =
      "SELECT *, signing_alg FROM oidc_logout_outbox WHERE client_id = ? AND due_at <= ? ORDER BY due_at LIMIT ?";
  private static final String REPLACE =
      """
      UPDATE oidc_logout_outbox SET attempts = :attempts, due_at = :dueAt, last_failure = :failure
      WHERE id = :id AND attempts = :attemptsRead
      """;
  private static final String FAILURES =
      """
      SELECT COUNT(due_at) AS waiting, COUNT(*) AS total,
        MIN(IF(last_failure IS NULL, NULL, created_at)) AS since,
        SUBSTRING(MAX(CONCAT(HEX(id), last_failure)), 33) AS latest
      FROM oidc_logout_outbox WHERE client_id = ? AND created_at >= ? HAVING latest IS NOT NULL
      """;

  private final Database database;

  public MariaDbOutbox(Database database) {
    this.database = database;
  }

  @Override
  public Map<ClientId, Long> dueCounts(Instant now) {
    return database.get(
        handle ->
            handle
                .select(DUE_COUNTS, now.toEpochMilli())
                .map(
                    Row.as(
                        row -> Map.entry(new ClientId(row.text("client_id")), row.number("due"))))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  @Override
  public Optional<Instant> oldestWaiting() {
    return database.get(MariaDbLogoutQueues::oldestOfEach).stream().min(Instant::compareTo);
  }

  @Override
  public List<LogoutNotice> due(ClientId client, Instant now, int limit) {
    return database.get(
        handle ->
            handle
                .select(DUE, client.value(), now.toEpochMilli(), limit)
                .map(Row.as(MariaDbOutbox::read))
                .list());
  }

  @Override
  public boolean replace(LogoutNotice read, LogoutNotice next) {
    return database.get(
        handle ->
            handle
                    .createUpdate(REPLACE)
                    .bind("id", Row.bytesOf(read.id()))
                    .bind("attemptsRead", read.attempts())
                    .bind("attempts", next.attempts())
                    .bind("dueAt", next.dueAt().map(Instant::toEpochMilli).orElse(null))
                    .bind("failure", next.lastFailure().orElse(null))
                    .execute()
                == 1);
  }

  @Override
  public void remove(LogoutNotice notice) {
    database.run(
        handle ->
            handle
                .createUpdate("DELETE FROM oidc_logout_outbox WHERE id = :id")
                .bind("id", Row.bytesOf(notice.id()))
                .execute());
  }

  @Override
  public Optional<Failures> failuresOf(Client client) {
    return database.get(
        handle ->
            handle
                .select(FAILURES, client.id().value(), client.revision().createdAt().toEpochMilli())
                .map(
                    Row.as(
                        row ->
                            new Failures(
                                row.number("waiting"),
                                row.number("total") - row.number("waiting"),
                                row.time("since"),
                                row.text("latest"))))
                .findOne());
  }

  static LogoutNotice read(Row row) throws SQLException {
    return new LogoutNotice(
        row.hex("id"),
        new ClientId(row.text("client_id")),
        new ClientId(row.text("audience")),
        new RedirectUri(row.text("uri")),
        new MemberId(row.number("member_id")),
        new SessionId(row.hex("session_id")),
        row.time("created_at"),
        (int) row.number("attempts"),
        row.optionalNumber("due_at").map(Instant::ofEpochMilli),
        row.optionalText("last_failure"),
        SigningAlgorithm.valueOf(row.text("signing_alg")));
  }
}
