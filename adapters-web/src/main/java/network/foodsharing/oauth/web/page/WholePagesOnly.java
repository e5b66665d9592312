package network.foodsharing.oauth.web.page;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.regex.Pattern;

/**
 * The platform's router fetches a page of its host and puts the answer into its own, where ours
 * would lack its styles and its policy. After a 4xx other than 401, it lets the browser load it.
 */
@PreMatching
public final class WholePagesOnly implements ContainerRequestFilter {
  private static final String HEADER = "X-Content-Only";
  private static final Pattern PAGES =
      Pattern.compile("(admin/oauthclients|oauth/(apps|authorize|login|logout))(/.*)?");

  @Override
  public void filter(ContainerRequestContext request) {
    if (request.getHeaders().containsKey(HEADER)
        && PAGES.matcher(request.getUriInfo().getPath(false)).matches()) {
      request.abortWith(
          Response.status(Response.Status.NOT_ACCEPTABLE)
              .type(MediaType.TEXT_PLAIN_TYPE)
              .entity("This page cannot be shown inside another. Open it without " + HEADER + ".")
              .header(HttpHeaders.CACHE_CONTROL, "no-store")
              .header(HttpHeaders.VARY, HEADER)
              .build());
    }
  }
}
