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
import network.foodsharing.oauth.application.port.PlatformLogin;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.rest.http.OutboundHttp;
import network.foodsharing.oauth.rest.json.Json;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Asks the platform's API. It forwards that one cookie, follows no redirect, and waits briefly. */
public final class HttpPlatformLogin implements PlatformLogin {
  private static final Logger LOG = LoggerFactory.getLogger(HttpPlatformLogin.class);
  private static final Duration PATIENCE = Duration.ofMillis(1500);
  private static final Pattern COOKIE_VALUE = Pattern.compile("[A-Za-z0-9%,._~+/=-]{1,512}");

  private final String platformUrl;
  private final OutboundHttp http = new OutboundHttp(PATIENCE);

  public HttpPlatformLogin(String platformUrl) {
    this.platformUrl = platformUrl;
  }

  @Override
  public Answer ask(Optional<Secret> given) {
    Optional<Secret> cookie = given.filter(value -> COOKIE_VALUE.matcher(value.value()).matches());
    try {
      HttpResponse<String> response = get("/api/users/current", cookie);
      if (response.statusCode() == 404) {
        // The route of older releases.
        response = get("/api/user/current", cookie);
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

  private HttpResponse<String> get(String route, Optional<Secret> cookie)
      throws ExecutionException, TimeoutException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(platformUrl + route))
            .header(HttpHeaders.ACCEPT, MediaType.APPLICATION_JSON);
    cookie.ifPresent(value -> request.header(HttpHeaders.COOKIE, "FS_SESSID=" + value.value()));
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
