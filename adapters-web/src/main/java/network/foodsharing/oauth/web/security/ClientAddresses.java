package network.foodsharing.oauth.web.security;

import com.google.common.net.InetAddresses;
import jakarta.servlet.http.HttpServletRequest;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Tells where a request comes from. X-Forwarded-For counts only as far as trusted proxies wrote it.
 */
public final class ClientAddresses {
  private final Predicate<InetAddress> trusted;

  public ClientAddresses(Predicate<InetAddress> trusted) {
    this.trusted = trusted;
  }

  public String of(HttpServletRequest request) {
    InetAddress address = parse(request.getRemoteAddr()).orElse(InetAddress.getLoopbackAddress());
    Deque<String> hops =
        new ArrayDeque<>(
            List.of(
                String.join(",", Collections.list(request.getHeaders("X-Forwarded-For")))
                    .split(",")));
    while (trusted.test(address) && !hops.isEmpty()) {
      Optional<InetAddress> before = parse(hops.removeLast());
      if (before.isEmpty()) {
        break;
      }
      address = before.get();
    }
    // One household has a whole /64.
    return HexFormat.of()
        .formatHex(address.getAddress(), 0, address instanceof Inet6Address ? 8 : 4);
  }

  private static Optional<InetAddress> parse(String text) {
    return Optional.of(text.replaceAll("[\\[\\]\\s]|%.*", ""))
        .filter(InetAddresses::isInetAddress)
        .map(InetAddresses::forString);
  }
}
