package network.foodsharing.oauth.web.security;

import io.dropwizard.auth.AuthFilter;
import jakarta.annotation.Priority;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import network.foodsharing.oauth.application.signin.RecognizeLogin;
import network.foodsharing.oauth.domain.secret.Secret;

/**
 * Recognizes a login by its cookie. Resources take an optional visitor, and decide what follows.
 */
@Priority(Priorities.AUTHENTICATION)
public final class CookieAuthFilter extends AuthFilter<Secret, Visitor> {
  private final Cookies cookies;

  public CookieAuthFilter(Cookies cookies, RecognizeLogin recognize) {
    this.cookies = cookies;
    this.authenticator = cookie -> recognize.handle(cookie).map(Visitor::new);
  }

  @Override
  public void filter(ContainerRequestContext request) {
    if (!authenticate(request, cookies.login(request).orElse(null), "Cookie")) {
      throw new WebApplicationException(Response.Status.UNAUTHORIZED);
    }
  }
}
