package network.foodsharing.oauth.persistence.platform;

import java.util.Arrays;
import java.util.Set;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.persistence.database.Row;

/** The SQL for "this column is one of these regions", to be tried on millions of rows. */
final class RegionCondition {
  private static final int SHORT_LIST = 64;
  private static final int LONGEST_MASK = 100_000;

  private RegionCondition() {}

  /**
   * A short list stays a list, which an index can serve. A long one becomes a text with a 1 at the
   * place of each id, which MariaDB tests about three times as fast.
   */
  static String sql(String column, Set<RegionId> regions) {
    java.util.LongSummaryStatistics ids =
        regions.stream().mapToLong(RegionId::value).summaryStatistics();
    if (regions.size() <= SHORT_LIST || ids.getMin() < 1 || ids.getMax() > LONGEST_MASK) {
      return column + " IN (" + Row.numbersOf(regions.stream().mapToLong(RegionId::value)) + ")";
    }
    char[] mask = new char[(int) ids.getMax()];
    Arrays.fill(mask, '0');
    regions.forEach(region -> mask[(int) region.value() - 1] = '1');
    return "SUBSTR(_binary'" + new String(mask) + "', " + column + ", 1) = _binary'1'";
  }
}
