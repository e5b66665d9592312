package network.foodsharing.oauth.bootstrap.http;

import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import java.util.regex.Pattern;
import network.foodsharing.oauth.application.protocol.Issuer;

/** Lets an issuer with a path work whether the proxy passes that path on or strips it. */
@PreMatching
@Priority(1)
public final class IssuerPath implements ContainerRequestFilter {

  private static final Pattern ROUTE = Pattern.compile("/?|/(oauth|\\.well-known|admin|api)/.*");

  private final String prefix;

  public IssuerPath(Issuer issuer) {
    this.prefix = issuer.path();
  }

  @Override
  public void filter(ContainerRequestContext request) {
    if (prefix.isEmpty()) {
      return;
    }
    String path = request.getUriInfo().getRequestUri().getRawPath();
    if (path.startsWith(prefix) && ROUTE.matcher(path.substring(prefix.length())).matches()) {
      moveTo(path.length() == prefix.length() ? "/" : path.substring(prefix.length()), request);
    }
  }

  private static void moveTo(String path, ContainerRequestContext request) {
    request.setRequestUri(request.getUriInfo().getRequestUriBuilder().replacePath(path).build());
  }
}
