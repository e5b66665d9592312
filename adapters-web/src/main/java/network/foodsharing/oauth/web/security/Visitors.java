package network.foodsharing.oauth.web.security;

import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.Optional;
import network.foodsharing.oauth.application.signin.RecognizeLogin;
import network.foodsharing.oauth.application.signin.SignedIn;

/** Finds the login behind a request's cookies. */
public final class Visitors {
  private final Cookies cookies;
  private final RecognizeLogin recognize;

  public Visitors(Cookies cookies, RecognizeLogin recognize) {
    this.cookies = cookies;
    this.recognize = recognize;
  }

  public Optional<SignedIn> of(ContainerRequestContext request) {
    return recognize.handle(
        cookies.login(request), cookies.platformLogin(request), PlatformCookieRelay.jarOf(request));
  }
}
