package network.foodsharing.oauth.application.protocol;

import java.net.URI;
import network.foodsharing.oauth.domain.client.Loopback;

/**
 * The server's public address, without a trailing slash. Every URL we hand out is built from it.
 */
public record Issuer(URI uri) {
  /** The one {@code acr} value. It claims no more than we check (OIDC Core §2). */
  public static final String ACR = "0";

  public String value() {
    return uri.toString();
  }

  public String url(String route) {
    return uri + route;
  }

  /** Empty, or the path that all routes lie under. */
  public String path() {
    return uri.getRawPath();
  }

  public boolean isHttps() {
    return "https".equals(uri.getScheme());
  }

  public boolean isLoopback() {
    return Loopback.isHostOf(uri);
  }
}
