package network.foodsharing.oauth.application.admin;

import java.util.Optional;
import java.util.function.Supplier;
import network.foodsharing.oauth.application.port.Unavailable;

/** A count over a large table may take too long, and must not take its page down with it. */
final class SlowCounts {
  private SlowCounts() {}

  static <T> Optional<T> orNothing(Supplier<T> count) {
    try {
      return Optional.of(count.get());
    } catch (Unavailable e) {
      return Optional.empty();
    }
  }
}
