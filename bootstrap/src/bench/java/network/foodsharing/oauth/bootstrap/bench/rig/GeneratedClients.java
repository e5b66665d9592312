package network.foodsharing.oauth.bootstrap.bench.rig;

import static network.foodsharing.oauth.bootstrap.bench.rig.GeneratedRegions.AREA_LEVEL;
import static network.foodsharing.oauth.bootstrap.bench.rig.GeneratedRegions.CITY_LEVEL;
import static network.foodsharing.oauth.bootstrap.bench.rig.GeneratedRegions.FIRST_HOME;
import static network.foodsharing.oauth.bootstrap.bench.rig.GeneratedRegions.STATE_LEVEL;
import static network.foodsharing.oauth.bootstrap.bench.rig.GeneratedRegions.above;
import static network.foodsharing.oauth.bootstrap.bench.rig.GeneratedRegions.firstOn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import network.foodsharing.oauth.bootstrap.bench.driver.LoadTarget;
import network.foodsharing.oauth.domain.key.SigningAlgorithm;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.persistence.database.Row;

/**
 * Fifty clients. Ten are open and eight list their regions. With subregions, there is one for the
 * country, one for a city, one for each of 27 areas, and one for the ambassadors of each of 3
 * states.
 */
public final class GeneratedClients {
  public static final String OPEN = "open-0";
  public static final String COUNTRY = "country";
  public static final String CITY = "city";
  public static final String AMBASSADORS = "ambassadors-2";
  static final String REDIRECT_URI = "http://127.0.0.1:9/back";

  private static final Secret SECRET = new Secret("bench-secret");
  private static final int OPEN_ONES = 10;
  private static final int LOCAL_ONES = 8;
  private static final int REGIONS_PER_LOCAL = 20;

  private GeneratedClients() {}

  public static LoadTarget.App app(String id) {
    return new LoadTarget.App(id, SECRET.value(), REDIRECT_URI);
  }

  /**
   * An SQL expression for a client that admits the member. Two in three need the tree of regions.
   */
  public static String admitting(String member) {
    String home = GeneratedRegions.homeOf(member);
    String dice = "CRC32(CONCAT('client', " + member + "))";
    return "CASE WHEN %s THEN CONCAT('ambassadors-', %s)"
            .formatted(GeneratedNetwork.isAmbassador(member), above(home, STATE_LEVEL))
        + " WHEN %s THEN '%s'".formatted(livesInCity(member), CITY)
        + " WHEN %s < %d".formatted(home, FIRST_HOME + LOCAL_ONES * REGIONS_PER_LOCAL)
        + " THEN CONCAT('local-', (%s - %d) DIV %d)".formatted(home, FIRST_HOME, REGIONS_PER_LOCAL)
        + " WHEN %s MOD 3 = 0 THEN CONCAT('area-', %s)".formatted(dice, above(home, AREA_LEVEL))
        + " WHEN %s MOD 3 = 1 THEN CONCAT('open-', %s MOD %d)".formatted(dice, dice, OPEN_ONES)
        + " ELSE '%s' END".formatted(COUNTRY);
  }

  /** An SQL condition for the members whom one of the four named clients admits. */
  public static String admits(String client, String member) {
    return switch (client) {
      case OPEN, COUNTRY -> "TRUE";
      case CITY -> livesInCity(member);
      case AMBASSADORS ->
          GeneratedNetwork.isAmbassador(member)
              + " AND "
              + above(GeneratedRegions.homeOf(member), STATE_LEVEL)
              + " = "
              + firstOn(STATE_LEVEL);
      default -> throw new IllegalArgumentException(client);
    };
  }

  static String signingWith(SigningAlgorithm algorithm) {
    return "UPDATE oidc_client SET settings = "
        + (algorithm == SigningAlgorithm.RS256
            ? "NULL"
            : "JSON_OBJECT('signing_alg', JSON_OBJECT('value', JSON_ARRAY('" + algorithm + "')))");
  }

  static List<String> inserts() {
    List<String> inserts = new ArrayList<>();
    for (int i = 0; i < OPEN_ONES; i++) {
      inserts.add(insert("open-" + i, IntStream.empty(), false, false));
    }
    for (int i = 0; i < LOCAL_ONES; i++) {
      int first = FIRST_HOME + i * REGIONS_PER_LOCAL;
      inserts.add(
          insert("local-" + i, IntStream.range(first, first + REGIONS_PER_LOCAL), false, false));
    }
    inserts.add(insert(COUNTRY, IntStream.of(GeneratedRegions.COUNTRY), true, false));
    inserts.add(insert(CITY, IntStream.of(firstOn(CITY_LEVEL)), true, false));
    for (int area = firstOn(AREA_LEVEL); area < firstOn(AREA_LEVEL + 1); area++) {
      inserts.add(insert("area-" + area, IntStream.of(area), true, false));
    }
    for (int state = firstOn(STATE_LEVEL); state < firstOn(STATE_LEVEL + 1); state++) {
      inserts.add(insert("ambassadors-" + state, IntStream.of(state), true, true));
    }
    return inserts;
  }

  private static String livesInCity(String member) {
    return above(GeneratedRegions.homeOf(member), CITY_LEVEL) + " = " + firstOn(CITY_LEVEL);
  }

  private static String insert(
      String id, IntStream regions, boolean subregions, boolean ambassadors) {
    return """
        INSERT INTO oidc_client SET id = '%1$s', folded_id = '%1$s', name = 'App %1$s', active = TRUE,
          secret = '%2$s', redirect_uris = '%3$s', scopes = '%4$s',
          grant_types = 'AUTHORIZATION_CODE REFRESH_TOKEN', region_ids = '%5$s',
          include_subregions = %6$s, ambassadors_only = %7$s, options = '%8$s', post_logout_uris = '',
          imported = FALSE, revision = 1, created_at = %9$s, updated_at = %9$s
        """
        .formatted(
            id,
            SECRET.digest().hex(),
            REDIRECT_URI,
            Scopes.MANUAL.text(),
            Row.wordsOf(regions.boxed().toList()),
            subregions,
            ambassadors,
            "CLAIMS_IN_ID_TOKEN",
            GeneratedNetwork.NOW);
  }
}
