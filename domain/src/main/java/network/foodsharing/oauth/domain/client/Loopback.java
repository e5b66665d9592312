package network.foodsharing.oauth.domain.client;

import java.net.URI;
import java.util.regex.Pattern;

/** Tells addresses that never leave the machine, where plain http is safe. */
public final class Loopback {
  private static final Pattern HOST =
      Pattern.compile("localhost|\\[::1\\]|127(\\.[0-9]{1,3}){3}", Pattern.CASE_INSENSITIVE);

  private Loopback() {}

  public static boolean isHostOf(URI uri) {
    return uri.getHost() != null && HOST.matcher(uri.getHost()).matches();
  }
}
