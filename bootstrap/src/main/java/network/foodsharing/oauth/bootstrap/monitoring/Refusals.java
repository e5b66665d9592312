package network.foodsharing.oauth.bootstrap.monitoring;

import com.fasterxml.jackson.databind.JsonNode;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Optional;
import java.util.regex.Pattern;
import network.foodsharing.oauth.rest.http.OAuthError;

/** Counts the errors that apps are given, in JSON or in a redirect. */
final class Refusals {
  /** Ours stands right before its description, and a caller's state is encoded. */
  private static final Pattern REDIRECTED =
      Pattern.compile("[?&#]error=([a-z_]+)&error_description=");

  private final Counter refusals;

  Refusals(PrometheusRegistry registry) {
    refusals =
        Counter.builder()
            .name("oauth_refusals_total")
            .help("Errors given to apps, by the rule that refused or else by the error code.")
            .labelNames("route", "reason")
            .withoutExemplars()
            .register(registry);
  }

  void count(String route, ContainerRequestContext request, ContainerResponseContext response) {
    reason(route, request, response).ifPresent(reason -> refusals.labelValues(route, reason).inc());
  }

  private static Optional<String> reason(
      String route, ContainerRequestContext request, ContainerResponseContext response) {
    if (response.getStatus() == 303 && route.startsWith("/oauth/authorize")) {
      return REDIRECTED
          .matcher(response.getHeaderString(HttpHeaders.LOCATION))
          .results()
          .findFirst()
          .map(match -> match.group(1));
    }
    if (response.getStatus() < 400 || !(response.getEntity() instanceof JsonNode body)) {
      return Optional.empty();
    }
    return request.getProperty(OAuthError.REASON) instanceof Enum<?> rule
        ? Optional.of(Labels.of(rule))
        : Optional.ofNullable(body.path("error").textValue());
  }
}
