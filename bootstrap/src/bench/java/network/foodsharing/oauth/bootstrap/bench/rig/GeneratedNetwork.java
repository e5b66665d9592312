package network.foodsharing.oauth.bootstrap.bench.rig;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import network.foodsharing.oauth.bootstrap.bench.driver.AppUser;
import network.foodsharing.oauth.bootstrap.bench.driver.LoadTarget;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;
import network.foodsharing.oauth.bootstrap.bench.report.ResultLine;
import network.foodsharing.oauth.domain.member.PasswordHash;

/**
 * Members and their grants, made by SQL in key order. Member ids run from 1 without gaps. Each
 * member is in a neighbourhood, its district and a working group, and every fiftieth is an
 * ambassador.
 */
public final class GeneratedNetwork {
  public static final LoadTarget.User ORGA =
      new LoadTarget.User("m000000001@example.org", "foodsharing");
  static final String NOW = "UNIX_TIMESTAMP() * 1000";

  /** Everyone's password, hashed with PHP's defaults for Argon2. */
  private static final PasswordHash HASH =
      new PasswordHash(
          "$argon2i$v=19$m=65536,t=4,p=1$OUptVEFhWnVhNWovb012VQ$Y4Znd+GGRJtHL+4dix0Yzh+uNndGkjMCl9jKg0ZyD8Q");

  private static final String STAMP = "x'" + HASH.stamp().hex() + "'";
  private static final long DAY_MILLIS = Duration.ofDays(1).toMillis();
  private static final int CHUNK = 200_000;

  private final OutsideMariaDb database;
  private long members;
  private long grants;

  GeneratedNetwork(OutsideMariaDb database) {
    this.database = database;
    PlatformSchema.TABLES.forEach(database::execute);
    database.execute(GeneratedRegions.insert());
    GeneratedClients.inserts().forEach(database::execute);
  }

  /** The new grants belong to members from the whole range of ids. */
  public void growTo(long allMembers, long allGrants) {
    List<String> people = new ArrayList<>();
    List<String> memberships = new ArrayList<>();
    for (String numbers : chunks(members, allMembers)) {
      people.add(insertMembers(numbers));
      memberships.add(insertMemberships(numbers));
      memberships.add(
          "INSERT INTO fs_botschafter SELECT seq, %s FROM %s WHERE %s"
              .formatted(GeneratedRegions.homeOf("seq"), numbers, isAmbassador("seq")));
    }
    for (String numbers : chunks(grants, allGrants)) {
      String owners =
          "(SELECT seq, 1 + CRC32(CONCAT('owner', seq)) MOD %d AS member FROM %s) owners"
              .formatted(allMembers, numbers);
      people.add(insertGrants(owners));
      people.add(insertConsents(owners));
      people.add(
          insertLogins(owners + " WHERE seq MOD 10 = 0", keyOf("seq"), "CONCAT(seq, ' ', RAND())"));
    }
    database.bulk(List.of(people, memberships));
    members = allMembers;
    grants = allGrants;
  }

  public OutsideMariaDb database() {
    return database;
  }

  public long members() {
    return members;
  }

  public long grants() {
    return grants;
  }

  /** A result that says at which size it was measured. */
  public ResultLine line(String measured) {
    return ResultLine.of(measured).with("members", members).with("grants", grants);
  }

  public long liveGrants() {
    return database.number("SELECT COUNT(*) FROM oidc_grant WHERE ending IS NULL");
  }

  public void requireAllGrantsLive() {
    long live = liveGrants();
    BenchFailure.unless(
        live == grants, () -> live + " grants are live, and " + grants + " should be.");
  }

  /** Leaves only the generated grants. */
  public void removeSignIns() {
    database.bulk(
        List.of(List.of("DELETE FROM oidc_grant WHERE id > " + keyOf(Long.toString(grants)))));
  }

  /** The id of a generated grant, by its number. It sorts before any that the server makes. */
  public static String keyOf(String number) {
    return "UNHEX(CONCAT(LPAD(HEX(%1$s), 12, '0'), LEFT(MD5(%1$s), 20)))".formatted(number);
  }

  /** {@code from} has a column {@code member}. */
  public static String insertConsents(String from) {
    return "INSERT IGNORE INTO oidc_consent (member_id, client_id, scopes, since) SELECT member, %s, '%s', %s FROM %s ORDER BY member"
        .formatted(GeneratedClients.admitting("member"), AppUser.SCOPES, NOW, from);
  }

  /** {@code from} has a column {@code member}. */
  public static String insertLogins(String from, String session, String cookie) {
    return """
        INSERT INTO oidc_login (session_id, cookie_digest, member_id, authenticated_at, password_stamp, form_token, expires_at)
        SELECT %2$s, UNHEX(SHA2(%3$s, 256)), member, %4$s, %5$s, UNHEX(SHA2(RAND(), 256)), %4$s + %6$d FROM %1$s
        """
        .formatted(from, session, cookie, NOW, STAMP, DAY_MILLIS);
  }

  public static String emailOf(String member) {
    return "CONCAT('m', LPAD(" + member + ", 9, '0'), '@example.org')";
  }

  static String isAmbassador(String member) {
    return member + " MOD 50 = 0";
  }

  private static List<String> chunks(long done, long wanted) {
    return LongStream.iterate(done, last -> last < wanted, last -> last + CHUNK)
        .mapToObj(last -> "seq_" + (last + 1) + "_to_" + Math.min(wanted, last + CHUNK))
        .toList();
  }

  private static String insertMembers(String numbers) {
    return """
        INSERT INTO fs_foodsaver (id, email, password, name, nachname, photo, active, rolle)
        SELECT seq, %s, '%s', 'Alex', CONCAT('Muster ', seq), CONCAT(seq, '.jpg'), 1, IF(seq = 1, 4, 1) FROM %s
        """
        .formatted(emailOf("seq"), HASH.encoded(), numbers);
  }

  /** Every tenth member has only applied to their working group. */
  private static String insertMemberships(String numbers) {
    String home = GeneratedRegions.homeOf("m.seq");
    return """
        INSERT INTO fs_foodsaver_has_bezirk (foodsaver_id, bezirk_id, active)
        SELECT m.seq, CASE kind.seq WHEN 1 THEN %s WHEN 2 THEN %s ELSE %s END, kind.seq < 3 OR m.seq MOD 10 > 0
        FROM %s m STRAIGHT_JOIN seq_1_to_3 kind
        """
        .formatted(
            GeneratedRegions.above(home, GeneratedRegions.DISTRICT_LEVEL),
            home,
            GeneratedRegions.groupOf("m.seq"),
            numbers);
  }

  private static String insertGrants(String owners) {
    return """
        INSERT INTO oidc_grant (id, session_id, client_id, member_id, password_stamp, scopes, redirect_uri,
          code_digest, secret, challenge_method, challenge, nonce, wants_acr, generation, rotations,
          authenticated_at, created_at, last_used_at, expires_at)
        SELECT %2$s, %2$s, %3$s, member, %4$s, '%5$s', '%6$s',
          UNHEX(SHA2(RAND(), 256)), UNHEX(SHA2(RAND(), 256)), 'S256', REPEAT('c', 43), MD5(seq), FALSE, 1, '',
          %7$s, %7$s, %7$s, %7$s + %8$d
        FROM %1$s
        """
        .formatted(
            owners,
            keyOf("seq"),
            GeneratedClients.admitting("member"),
            STAMP,
            AppUser.SCOPES,
            GeneratedClients.REDIRECT_URI,
            NOW,
            30 * DAY_MILLIS);
  }
}
