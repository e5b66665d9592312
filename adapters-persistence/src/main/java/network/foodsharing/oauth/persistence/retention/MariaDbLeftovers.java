package network.foodsharing.oauth.persistence.retention;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.retention.Leftovers;
import network.foodsharing.oauth.domain.retention.Retention;
import network.foodsharing.oauth.persistence.database.Database;

/** Finds rows with a plain read and deletes them by key, so that nothing else is locked. */
public final class MariaDbLeftovers implements Leftovers {
  private static final int BATCH = 500;
  private static final String MEMBERS =
      """
      (SELECT DISTINCT member_id FROM oidc_consent WHERE member_id > :last ORDER BY member_id LIMIT :limit)
      UNION (SELECT DISTINCT member_id FROM oidc_legacy_mark WHERE member_id > :last ORDER BY member_id LIMIT :limit)
      ORDER BY member_id LIMIT :limit
      """;

  private final Database database;

  public MariaDbLeftovers(Database database) {
    this.database = database;
  }

  @Override
  public void removeExpired(Retention retention) {
    long now = retention.now().toEpochMilli();
    remove(
        "oidc_grant",
        "id",
        "ending IS NOT NULL OR (expires_at <= "
            + now
            + " AND (generation = 0 OR last_used_at < "
            + retention.grantsLastUsedBefore().toEpochMilli()
            + "))");
    remove("oidc_login", "session_id", "expires_at <= " + now);
    remove("oidc_attempt", "subject", "window_end <= " + now);
    remove("oidc_legacy_token", "id_digest", "expires_at <= " + now);
    remove(
        "oidc_platform_cookie",
        "digest",
        "seen_at < " + retention.platformCookiesSeenBefore().toEpochMilli());
    remove(
        "oidc_logout_outbox",
        "id",
        "due_at IS NULL AND created_at < " + retention.noticesCreatedBefore().toEpochMilli());
    remove("oidc_totp_use", "member_id", "step < " + retention.totpStepsBefore());
  }

  @Override
  public List<MemberId> membersAfter(Optional<MemberId> last, int limit) {
    return database.get(
        handle ->
            handle
                .createQuery(MEMBERS)
                .bind("last", last.map(MemberId::value).orElse(-1L))
                .bind("limit", limit)
                .mapTo(Long.class)
                .map(MemberId::new)
                .list());
  }

  @Override
  public void forget(List<MemberId> members) {
    if (!members.isEmpty()) {
      // Consents last: they are how the next run finds a member that this one did not finish.
      for (String table :
          List.of("oidc_login", "oidc_platform_cookie", "oidc_legacy_mark", "oidc_consent")) {
        database.run(
            handle ->
                handle
                    .createUpdate("DELETE FROM " + table + " WHERE member_id IN (<ids>)")
                    .bindList("ids", members.stream().map(MemberId::value).toList())
                    .execute());
      }
    }
  }

  private void remove(String table, String key, String condition) {
    String from = " FROM " + table + " WHERE (" + condition + ")";
    List<Object> keys;
    do {
      List<Object> found =
          database.get(
              handle ->
                  handle
                      .createQuery("SELECT " + key + from + " LIMIT " + BATCH)
                      .map((row, context) -> row.getObject(1))
                      .list());
      if (!found.isEmpty()) {
        database.run(
            handle ->
                handle
                    .createUpdate("DELETE" + from + " AND " + key + " IN (<keys>)")
                    .bindList("keys", found)
                    .execute());
      }
      keys = found;
    } while (keys.size() == BATCH);
  }
}
