package network.foodsharing.oauth.persistence.session;

import java.sql.SQLException;
import java.util.Optional;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.session.Login;
import network.foodsharing.oauth.domain.session.Logins;
import network.foodsharing.oauth.domain.session.SessionId;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;
import org.jdbi.v3.core.statement.Update;

/** Logins in {@code oidc_login}. */
public final class MariaDbLogins implements Logins {
  private static final String ASSIGNMENTS =
      "cookie_digest = :cookie, platform_cookie = :platform, form_token = :formToken, expires_at = :expiresAt, "
          + AuthenticationColumns.ASSIGNMENTS;

  private final Database database;

  public MariaDbLogins(Database database) {
    this.database = database;
  }

  @Override
  public Optional<Login> findByCookie(Digest cookie) {
    return database.get(
        handle ->
            handle
                .createQuery("SELECT * FROM oidc_login WHERE cookie_digest = :cookie")
                .bind("cookie", cookie.bytes())
                .map(Row.as(MariaDbLogins::read))
                .findOne());
  }

  @Override
  public boolean add(Login login) {
    return database.insert(
        handle ->
            bind(handle.createUpdate("INSERT INTO oidc_login SET " + ASSIGNMENTS), login)
                .execute());
  }

  @Override
  public boolean replace(Login earlier, Login renewed) {
    String sql =
        "UPDATE oidc_login SET "
            + ASSIGNMENTS
            + "WHERE session_id = :session AND cookie_digest = :earlier";
    return database.get(
        handle ->
            bind(handle.createUpdate(sql), renewed)
                    .bind("earlier", earlier.cookie().bytes())
                    .execute()
                == 1);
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
            handle
                .createQuery("SELECT * FROM oidc_login WHERE session_id = :id")
                .bind("id", Row.bytesOf(id.value()))
                .map(Row.as(MariaDbLogins::read))
                .findOne());
  }

  @Override
  public void removeAll(MemberId member) {
    database.run(
        handle -> handle.execute("DELETE FROM oidc_login WHERE member_id = ?", member.value()));
  }

  private static Update bind(Update statement, Login login) {
    return AuthenticationColumns.bind(statement, login.authentication())
        .bind("cookie", login.cookie().bytes())
        .bind("platform", login.platformCookie().map(Digest::bytes).orElse(null))
        .bind("formToken", Row.bytesOf(login.formToken().value()))
        .bind("expiresAt", login.expiresAt().toEpochMilli());
  }

  private static Login read(Row row) throws SQLException {
    return new Login(
        AuthenticationColumns.read(row),
        row.digest("cookie_digest"),
        new Secret(row.hex("form_token")),
        row.time("expires_at"),
        row.optionalDigest("platform_cookie"));
  }
}
