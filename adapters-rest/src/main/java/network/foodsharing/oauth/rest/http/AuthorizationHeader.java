package network.foodsharing.oauth.rest.http;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Optional;

/** Reads the Authorization header. */
public final class AuthorizationHeader {
  private AuthorizationHeader() {}

  /** What follows the scheme's name, whose case does not matter (RFC 9110 §11.1). */
  public static Optional<String> credentials(ContainerRequestContext request, String scheme) {
    return Optional.ofNullable(request.getHeaderString(HttpHeaders.AUTHORIZATION))
        .filter(header -> header.regionMatches(true, 0, scheme + " ", 0, scheme.length() + 1))
        .map(header -> header.substring(scheme.length()).strip());
  }
}
