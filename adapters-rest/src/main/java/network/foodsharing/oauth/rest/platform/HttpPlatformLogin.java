package network.foodsharing.oauth.rest.platform;

import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import network.foodsharing.oauth.application.port.PlatformCookieJar;
import network.foodsharing.oauth.application.port.PlatformLogin;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.rest.http.OutboundHttp;
import network.foodsharing.oauth.rest.json.Json;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Asks the platform's API. It forwards the login and CSRF cookies alone, follows no redirect, and
 * waits briefly.
 */
public final class HttpPlatformLogin implements PlatformLogin {
  private static final Logger LOG = LoggerFactory.getLogger(HttpPlatformLogin.class);
  private static final String SESSION = "FS_SESSID=";
  private static final String CSRF = "FS_CSRF_TOKEN=";
  private static final Duration PATIENCE = Duration.ofMillis(1500);
  private static final Pattern COOKIE_VALUE = Pattern.compile("[A-Za-z0-9%,._~+/=-]{1,512}");

  private final String platformUrl;
  private final OutboundHttp http = new OutboundHttp(PATIENCE);

  public HttpPlatformLogin(String platformUrl) {
    this.platformUrl = platformUrl;
  }

  @Override
  public Answer ask(Optional<Secret> given) {
    return ask(given, PlatformCookieJar.EMPTY);
  }

  @Override
  public Answer ask(Optional<Secret> given, PlatformCookieJar jar) {
    Optional<Secret> cookie = given.filter(HttpPlatformLogin::fitsAHeader);
    Optional<Secret> csrf = jar.csrfToken().filter(HttpPlatformLogin::fitsAHeader);
    try {
      HttpResponse<String> response = get("/api/users/current", cookie, csrf);
      passOn(response, cookie, jar);
      if (response.statusCode() == 404) {
        // The route of older releases.
        response = get("/api/user/current", cookie, renewedCsrf(response).or(() -> csrf));
        passOn(response, cookie, jar);
      }
      if (response.statusCode() == 401) {
        return NoMember.NOBODY;
      }
      Optional<MemberId> member =
          response.statusCode() == 200 && cookie.isPresent()
              ? MemberId.parse(Json.parse(response.body()).path("id").asText())
              : Optional.empty();
      return member.isPresent()
          ? new LoggedIn(member.get())
          : unreachable("HTTP " + response.statusCode() + " without a member");
    } catch (JsonProcessingException | ExecutionException | TimeoutException e) {
      return unreachable(Objects.requireNonNullElse(e.getCause(), e).getClass().getSimpleName());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return NoMember.UNREACHABLE;
    }
  }

  private static boolean fitsAHeader(Secret value) {
    return COOKIE_VALUE.matcher(value.value()).matches();
  }

  /** A new CSRF token, and a longer life for the same login. Never another login. */
  private static void passOn(
      HttpResponse<String> response, Optional<Secret> cookie, PlatformCookieJar jar) {
    cookie.ifPresent(
        login ->
            response.headers().allValues(HttpHeaders.SET_COOKIE).stream()
                .filter(
                    line -> line.startsWith(CSRF) || line.startsWith(SESSION + login.value() + ";"))
                .map(Secret::new)
                .forEach(jar::keep));
  }

  private static Optional<Secret> renewedCsrf(HttpResponse<String> response) {
    return response.headers().allValues(HttpHeaders.SET_COOKIE).stream()
        .filter(line -> line.startsWith(CSRF))
        .map(line -> new Secret(line.substring(CSRF.length()).replaceFirst(";.*", "")))
        .filter(HttpPlatformLogin::fitsAHeader)
        .findFirst();
  }

  private HttpResponse<String> get(String route, Optional<Secret> cookie, Optional<Secret> csrf)
      throws ExecutionException, TimeoutException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(platformUrl + route))
            .header(HttpHeaders.ACCEPT, MediaType.APPLICATION_JSON);
    String token = csrf.map(value -> "; " + CSRF + value.value()).orElse("");
    cookie.ifPresent(value -> request.header(HttpHeaders.COOKIE, SESSION + value.value() + token));
    CompletableFuture<HttpResponse<String>> answer =
        http.client().sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
    try {
      return answer.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
    } finally {
      answer.cancel(true);
    }
  }

  private static Answer unreachable(String why) {
    LOG.warn("The platform did not say who is logged in ({}), so our own form is used", why);
    return NoMember.UNREACHABLE;
  }
}
