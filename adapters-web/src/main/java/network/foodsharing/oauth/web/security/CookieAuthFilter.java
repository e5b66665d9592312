package network.foodsharing.oauth.web.security;

import io.dropwizard.auth.AuthFilter;
import jakarta.annotation.Priority;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;

/** For pages that work with or without a login. Their resources take an optional visitor. */
@Priority(Priorities.AUTHENTICATION)
public final class CookieAuthFilter extends AuthFilter<ContainerRequestContext, Visitor> {
  public CookieAuthFilter(Visitors visitors) {
    this.authenticator = request -> visitors.of(request).map(Visitor::new);
  }

  @Override
  public void filter(ContainerRequestContext request) {
    authenticate(request, request, "Cookie");
  }
}
