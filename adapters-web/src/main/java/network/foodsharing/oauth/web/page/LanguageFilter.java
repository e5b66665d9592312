package network.foodsharing.oauth.web.page;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.HttpHeaders;

/** Settles the browser's language once, since Dropwizard's views refuse a malformed header. */
@PreMatching
public final class LanguageFilter implements ContainerRequestFilter {
  @Override
  public void filter(ContainerRequestContext request) {
    if (request.getHeaders().containsKey(HttpHeaders.ACCEPT_LANGUAGE)) {
      request.getHeaders().putSingle(HttpHeaders.ACCEPT_LANGUAGE, Language.of(request).tag());
    }
  }
}
