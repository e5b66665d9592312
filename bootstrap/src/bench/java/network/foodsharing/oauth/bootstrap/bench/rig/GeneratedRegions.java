package network.foodsharing.oauth.bootstrap.bench.rig;

/**
 * 5,000 regions on eight levels, as SQL expressions. Region 1 is the country, and each region has
 * three below it, down to the districts on level seven. Those share the neighbourhoods, in which
 * members are at home, and the working groups.
 */
final class GeneratedRegions {
  static final int COUNTRY = 1;
  static final int STATE_LEVEL = 2;
  static final int AREA_LEVEL = 4;
  static final int CITY_LEVEL = 6;
  static final int DISTRICT_LEVEL = 7;
  static final int FIRST_HOME = firstOn(8);
  static final int FIRST_GROUP = 4501;
  static final int COUNT = 5000;

  private GeneratedRegions() {}

  static String insert() {
    return """
        INSERT INTO fs_bezirk (id, parent_id, name, type)
        SELECT seq, CASE WHEN seq = 1 THEN NULL WHEN seq < %d THEN (seq + 1) DIV 3 ELSE %s END,
          CONCAT(ELT(1 + seq MOD 5, 'Köln', 'Neustadt', 'Bad Grünau', 'Altenbrück', 'Weißensee'), ' ', seq),
          IF(seq < %d, 1, 7)
        FROM seq_1_to_%d
        """
        .formatted(FIRST_HOME, above("seq", DISTRICT_LEVEL), FIRST_GROUP, COUNT);
  }

  static int firstOn(int level) {
    return level == 1 ? COUNTRY : 3 * firstOn(level - 1) - 1;
  }

  static String homeOf(String member) {
    return "(%d + CRC32(%s) MOD %d)".formatted(FIRST_HOME, member, FIRST_GROUP - FIRST_HOME);
  }

  static String groupOf(String member) {
    return "(%d + %s MOD %d)".formatted(FIRST_GROUP, member, COUNT + 1 - FIRST_GROUP);
  }

  /** The ancestor on a level of a region on the last one. */
  static String above(String home, int level) {
    int firstDistrict = firstOn(DISTRICT_LEVEL);
    return level == DISTRICT_LEVEL
        ? "(%d + %s MOD %d)".formatted(firstDistrict, home, FIRST_HOME - firstDistrict)
        : "((%s + 1) DIV 3)".formatted(above(home, level + 1));
  }
}
