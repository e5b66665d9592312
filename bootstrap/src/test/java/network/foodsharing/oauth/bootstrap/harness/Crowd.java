package network.foodsharing.oauth.bootstrap.harness;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/** Many members of region 741, all signed in to one app. Their ids follow each other. */
public record Crowd(TestApp app, int first, int size) {
  private static final AtomicInteger IDS = new AtomicInteger(1_000_000);

  /** Made with SQL, as the first release would have stored them. */
  public static Crowd signedInTo(TestApp app, int size) {
    Crowd crowd = new Crowd(app, IDS.getAndAdd(size), size);
    TestServer server = app.server();
    String ids = " FROM seq_%d_to_%d".formatted(crowd.first, crowd.first + size - 1);
    long now = server.clock.millis();
    server.sql(
        "INSERT INTO fs_foodsaver (id, name, email, password, rolle, active) SELECT seq, 'Test', CONCAT('member', seq, '@example.org'), ?, 1, 1"
            + ids,
        TestMember.HASH);
    server.sql("INSERT INTO fs_foodsaver_has_bezirk SELECT seq, 741, 1" + ids);
    server.sql(
        "INSERT INTO oidc_consent SELECT seq, ?, 'openid profile email', ?" + ids, app.id(), now);
    server.sql(
        """
        INSERT INTO oidc_grant (id, client_id, member_id, session_id, password_stamp, scopes, code_digest, redirect_uri,
          wants_acr, secret, created_at, generation, rotations, last_used_at, expires_at)
        SELECT UNHEX(LPAD(HEX(seq), 32, '0')), ?, seq, UNHEX(MD5(seq)), UNHEX(SHA2(?, 256)), 'openid', UNHEX(SHA2(seq, 256)), '',
          FALSE, UNHEX(SHA2(seq, 256)), ?, 1, '', ?, ?
        """
            + ids,
        app.id(),
        TestMember.HASH,
        now,
        now,
        now + Duration.ofDays(28).toMillis());
    return crowd;
  }

  public TestMember member(int index) {
    return new TestMember(app.server(), first + index);
  }

  /** The last so many leave their region. */
  public void dropMemberships(int count) {
    app.server()
        .sql(
            "DELETE FROM fs_foodsaver_has_bezirk WHERE foodsaver_id BETWEEN ? AND ?",
            first + size - count,
            first + size - 1);
  }

  public void restoreMemberships(int count) {
    app.server()
        .sql(
            "INSERT IGNORE INTO fs_foodsaver_has_bezirk SELECT seq, 741, 1 FROM seq_%d_to_%d"
                .formatted(first + size - count, first + size - 1));
  }

  public int stillSignedIn() {
    return Integer.parseInt(
        app.server()
            .query(
                "SELECT COUNT(DISTINCT member_id) FROM oidc_grant WHERE client_id = ? AND ending IS NULL AND member_id BETWEEN ? AND ?",
                app.id(),
                first,
                first + size - 1)
            .get(0));
  }
}
