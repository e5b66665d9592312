package network.foodsharing.oauth.persistence.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.session.BrowserLogins;
import network.foodsharing.oauth.domain.session.Login;
import network.foodsharing.oauth.domain.session.SessionId;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;
import org.jdbi.v3.core.Handle;

/** The browser of each row in {@code oidc_login}, and {@code oidc_displaced_cookie}. */
public final class MariaDbBrowserLogins implements BrowserLogins {
  private static final String ASSIGNMENTS =
      "browser = :browser, current_in_browser = TRUE, " + LoginRows.ASSIGNMENTS;
  private static final String IN_BROWSER =
      "SELECT * FROM oidc_login WHERE browser = :browser ORDER BY current_in_browser DESC";

  private final Database database;

  public MariaDbBrowserLogins(Database database) {
    this.database = database;
  }

  @Override
  public List<Login> in(Digest browser) {
    return database.get(
        handle ->
            handle
                .createQuery(IN_BROWSER)
                .bind("browser", browser.bytes())
                .map(Row.as(LoginRows::read))
                .list());
  }

  @Override
  public boolean add(Login login, Digest browser) {
    return database.insert(
        handle -> write(handle, "INSERT INTO oidc_login SET " + ASSIGNMENTS, login, browser));
  }

  @Override
  public boolean renew(Login renewed, Digest browser, Optional<Digest> presented) {
    String sql = "UPDATE oidc_login SET " + ASSIGNMENTS + LoginRows.WHERE_OPEN;
    AtomicBoolean open = new AtomicBoolean();
    return database.insert(
            connection ->
                connection.useTransaction(
                    handle -> {
                      Optional<Login> stored = lock(handle, renewed.id());
                      open.set(stored.isPresent());
                      if (stored.isPresent()) {
                        write(handle, sql, renewed, browser);
                        displace(handle, stored.get(), presented);
                      }
                    }))
        && open.get();
  }

  @Override
  public void supersede(SessionId id) {
    database.run(
        handle ->
            handle
                .createUpdate(
                    "UPDATE oidc_login SET current_in_browser = NULL WHERE session_id = :id")
                .bind("id", Row.bytesOf(id.value()))
                .execute());
  }

  private static Optional<Login> lock(Handle handle, SessionId id) {
    return handle
        .createQuery("SELECT * FROM oidc_login" + LoginRows.WHERE_OPEN + " FOR UPDATE")
        .bind("session", Row.bytesOf(id.value()))
        .map(Row.as(LoginRows::read))
        .findOne();
  }

  private static void displace(Handle handle, Login stored, Optional<Digest> presented) {
    // A login that was taken over is stored under the platform's cookie, which is none of ours.
    if (stored.authentication().at().isPresent()
        && !presented.equals(Optional.of(stored.cookie()))) {
      handle.execute(
          "INSERT INTO oidc_displaced_cookie (digest, session_id, expires_at) VALUES (?, ?, ?)",
          stored.cookie().bytes(),
          Row.bytesOf(stored.id().value()),
          stored.expiresAt().toEpochMilli());
    }
    presented.ifPresent(
        cookie ->
            handle
                .createUpdate("DELETE FROM oidc_displaced_cookie WHERE digest = :digest")
                .bind("digest", cookie.bytes())
                .execute());
  }

  private static void write(Handle handle, String sql, Login login, Digest browser) {
    LoginRows.bind(handle.createUpdate(sql), login).bind("browser", browser.bytes()).execute();
  }
}
