package network.foodsharing.oauth.rest.http;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Set;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.application.token.RecognizeOrigin;

/** Lets browser apps call the endpoints that are meant for them, and read errors too. */
@PreMatching
public final class Cors implements ContainerRequestFilter, ContainerResponseFilter {
  private static final Set<String> FOR_REGISTERED_APPS =
      Set.of("oauth/token", "oauth/userinfo", "oauth/revoke");
  private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";

  private final RecognizeOrigin origins;

  public Cors(RecognizeOrigin origins) {
    this.origins = origins;
  }

  @Override
  public void filter(ContainerRequestContext request) {
    if (request.getMethod().equals("OPTIONS")
        && (isForAnyone(request) || isForRegisteredApps(request))) {
      request.abortWith(
          Response.noContent()
              .header("Access-Control-Allow-Methods", "GET, POST")
              .header(
                  "Access-Control-Allow-Headers", "Authorization, Content-Type, X-Requested-With")
              .header("Access-Control-Max-Age", "600")
              .build());
    }
  }

  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response) {
    if (isForAnyone(request)) {
      response.getHeaders().putSingle(ALLOW_ORIGIN, "*");
    } else if (isForRegisteredApps(request)) {
      response.getHeaders().add(HttpHeaders.VARY, "Origin");
      String origin = request.getHeaderString("Origin");
      if (origin != null && mayRead(origin, request, response)) {
        response.getHeaders().putSingle(ALLOW_ORIGIN, origin);
        response
            .getHeaders()
            .putSingle("Access-Control-Expose-Headers", "WWW-Authenticate, Retry-After");
      }
    }
  }

  /** While the database is down, any origin may learn just that. */
  private boolean mayRead(
      String origin, ContainerRequestContext request, ContainerResponseContext response) {
    try {
      return response.getStatus() == 503 || origins.handle(origin);
    } catch (Unavailable e) {
      return request.getMethod().equals("OPTIONS");
    }
  }

  private static boolean isForAnyone(ContainerRequestContext request) {
    return request.getUriInfo().getPath(false).startsWith(".well-known/");
  }

  private static boolean isForRegisteredApps(ContainerRequestContext request) {
    return FOR_REGISTERED_APPS.contains(request.getUriInfo().getPath(false));
  }
}
