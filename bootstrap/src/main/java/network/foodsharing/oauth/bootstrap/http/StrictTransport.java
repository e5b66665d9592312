package network.foodsharing.oauth.bootstrap.http;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;

/** Tells browsers to use only https for this host. It is registered only with an https issuer. */
public final class StrictTransport implements ContainerResponseFilter {
  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response) {
    // Without includeSubDomains: the host may be the platform's, whose subdomains are not ours.
    response.getHeaders().putSingle("Strict-Transport-Security", "max-age=31536000");
  }
}
