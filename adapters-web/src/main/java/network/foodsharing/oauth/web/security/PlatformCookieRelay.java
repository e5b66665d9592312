package network.foodsharing.oauth.web.security;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.port.PlatformCookieJar;
import network.foodsharing.oauth.domain.secret.Secret;

/** Hands the browser the cookies that the platform has renewed while we asked in its name. */
public final class PlatformCookieRelay implements ContainerResponseFilter {
  private static final String RENEWED = PlatformCookieRelay.class.getName();

  private static final String CSRF = "FS_CSRF_TOKEN";

  private record Renewed(List<Secret> setCookies) {}

  public static PlatformCookieJar jarOf(ContainerRequestContext request) {
    return new PlatformCookieJar() {
      @Override
      public Optional<Secret> csrfToken() {
        // A page may ask twice, and the browser does not have the new token yet.
        return renewed(request)
            .map(line -> line.value().replaceFirst(";.*", "").split("=", 2))
            .filter(parts -> parts[0].equals(CSRF))
            .reduce((earlier, later) -> later)
            .map(parts -> new Secret(parts[1]))
            .or(() -> Cookies.named(request, CSRF::equals).findFirst());
      }

      @Override
      public void keep(Secret setCookie) {
        request.setProperty(
            RENEWED, new Renewed(Stream.concat(renewed(request), Stream.of(setCookie)).toList()));
      }
    };
  }

  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response) {
    renewed(request)
        .forEach(cookie -> response.getHeaders().add(HttpHeaders.SET_COOKIE, cookie.value()));
  }

  private static Stream<Secret> renewed(ContainerRequestContext request) {
    return request.getProperty(RENEWED) instanceof Renewed found
        ? found.setCookies().stream()
        : Stream.empty();
  }
}
