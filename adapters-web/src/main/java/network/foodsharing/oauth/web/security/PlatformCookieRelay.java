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

  private record Renewed(List<Secret> setCookies) {}

  public static PlatformCookieJar jarOf(ContainerRequestContext request) {
    return new PlatformCookieJar() {
      @Override
      public Optional<Secret> csrfToken() {
        return Cookies.named(request, "FS_CSRF_TOKEN"::equals).findFirst();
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
