package network.foodsharing.oauth.bootstrap.monitoring;

import java.util.Locale;

/** Label values. None comes from a caller, so their number is bounded. */
final class Labels {
  private Labels() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
