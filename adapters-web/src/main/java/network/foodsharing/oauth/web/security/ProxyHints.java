package network.foodsharing.oauth.web.security;

import com.google.common.net.InetAddresses;
import java.net.InetAddress;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Tells the operator when a proxy's set-up makes all members share one address. Anyone can cause
 * these lines, so they are few, and hold nothing as it was sent.
 */
final class ProxyHints {
  private static final Duration PERIOD = Duration.ofHours(1);
  private static final int LINES_PER_PERIOD = 10;

  private final Clock clock;
  private final Consumer<String> log;
  private final Set<String> written = new HashSet<>();
  private Instant periodEnd = Instant.MIN;

  ProxyHints(Clock clock, Consumer<String> log) {
    this.clock = clock;
    this.log = log;
  }

  void untrusted(InetAddress sender) {
    write(
        "X-Forwarded-For from %s is ignored. If that is your proxy, add it to OAUTH_TRUSTED_PROXIES, or all members share its limit on guessing.",
        sender);
  }

  void unreadable(InetAddress proxy) {
    write(
        "The proxy %s sent an X-Forwarded-For with a hop that is no IP address, so those members share its limit on guessing.",
        proxy);
  }

  private synchronized void write(String template, InetAddress address) {
    Instant now = clock.instant();
    if (!now.isBefore(periodEnd)) {
      written.clear();
      periodEnd = now.plus(PERIOD);
    }
    String line = template.replace("%s", InetAddresses.toAddrString(address));
    if (written.size() < LINES_PER_PERIOD && written.add(line)) {
      log.accept(line);
    }
  }
}
