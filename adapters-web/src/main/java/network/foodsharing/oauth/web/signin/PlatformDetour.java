package network.foodsharing.oauth.web.signin;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.application.signin.TakeOverLogin;
import network.foodsharing.oauth.web.page.Page;
import network.foodsharing.oauth.web.page.Routes;
import network.foodsharing.oauth.web.page.Urls;
import network.foodsharing.oauth.web.security.Cookies;

/**
 * Sends someone who is not logged in to the platform's login, which returns only to its own host.
 */
public final class PlatformDetour {
  /** Marks the way back, so that nobody is sent there twice. */
  static final String RETURNED = "returned";

  private final TakeOverLogin takeOver;
  private final Cookies cookies;
  private final Issuer issuer;
  private final URI platform;

  public PlatformDetour(TakeOverLogin takeOver, Cookies cookies, Issuer issuer, URI platform) {
    this.takeOver = takeOver;
    this.cookies = cookies;
    this.issuer = issuer;
    this.platform = platform;
  }

  Optional<Response> offer(Parameters query, ContainerRequestContext request) {
    boolean sameHost = platform.getAuthority().equalsIgnoreCase(issuer.uri().getAuthority());
    if (!sameHost
        || query.has(RETURNED)
        || !takeOver.wouldAskForLogin(cookies.platformLogin(request))) {
      return Optional.empty();
    }
    String back =
        Urls.with(Routes.step(issuer.path() + "/oauth/login", query), Map.of(RETURNED, "1"));
    return Optional.of(Page.redirect(Urls.with(platform + "/login", Map.of("ref", back))).build());
  }
}
