package network.foodsharing.oauth.persistence.session;

import java.util.Optional;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.session.Login;
import network.foodsharing.oauth.domain.session.Logins;
import network.foodsharing.oauth.domain.session.SessionId;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;
import org.jdbi.v3.core.Handle;

/** Logins in {@code oidc_login}. */
public final class MariaDbLogins implements Logins {
  /** A renewal does not lengthen the life of a cookie that it displaced. */
  private static final String BY_DISPLACED_COOKIE =
      """
      SELECT l.session_id, l.cookie_digest, l.member_id, l.authenticated_at, l.password_stamp,
        l.form_token, l.platform_cookie, LEAST(l.expires_at, c.expires_at) AS expires_at
      FROM oidc_displaced_cookie c JOIN oidc_login l ON l.session_id = c.session_id
      WHERE c.digest = :key
      """;

  private final Database database;

  public MariaDbLogins(Database database) {
    this.database = database;
  }

  @Override
  public Optional<Login> findByCookie(Digest cookie) {
    return database.get(
        handle ->
            one(handle, "SELECT * FROM oidc_login WHERE cookie_digest = :key", cookie.bytes())
                .or(() -> one(handle, BY_DISPLACED_COOKIE, cookie.bytes())));
  }

  @Override
  public boolean add(Login login) {
    String sql = "INSERT INTO oidc_login SET " + LoginRows.ASSIGNMENTS;
    return database.insert(handle -> LoginRows.bind(handle.createUpdate(sql), login).execute());
  }

  @Override
  public boolean replace(Login earlier, Login renewed) {
    String sql =
        "UPDATE oidc_login SET "
            + LoginRows.ASSIGNMENTS
            + LoginRows.WHERE_OPEN
            + " AND cookie_digest = :earlier";
    return database.get(
        handle ->
            LoginRows.bind(handle.createUpdate(sql), renewed)
                    .bind("earlier", earlier.cookie().bytes())
                    .execute()
                == 1);
  }

  @Override
  public void close(SessionId id) {
    database.run(
        handle ->
            handle
                .createUpdate("UPDATE oidc_login SET expires_at = 0 WHERE session_id = :id")
                .bind("id", Row.bytesOf(id.value()))
                .execute());
  }

  @Override
  public void remove(SessionId id) {
    database.run(
        handle ->
            handle
                .createUpdate("DELETE FROM oidc_login WHERE session_id = :id")
                .bind("id", Row.bytesOf(id.value()))
                .execute());
  }

  @Override
  public Optional<Login> find(SessionId id) {
    return database.get(
        handle ->
            one(
                handle,
                "SELECT * FROM oidc_login WHERE session_id = :key",
                Row.bytesOf(id.value())));
  }

  @Override
  public void removeAll(MemberId member) {
    database.run(
        handle -> handle.execute("DELETE FROM oidc_login WHERE member_id = ?", member.value()));
  }

  private static Optional<Login> one(Handle handle, String sql, byte[] key) {
    return handle.createQuery(sql).bind("key", key).map(Row.as(LoginRows::read)).findOne();
  }
}
