package network.foodsharing.oauth.rest.backchannel;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Optional;
import javax.net.ssl.SSLException;
import network.foodsharing.oauth.application.port.LogoutCourier;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.client.RedirectUri;
import network.foodsharing.oauth.domain.logout.LogoutNotice;
import network.foodsharing.oauth.rest.http.Outbound;
import network.foodsharing.oauth.rest.jose.JwtLogoutTokens;

/**
 * Posts logout tokens. It follows no redirect, reads no answer, and gives up after a few seconds.
 */
public final class HttpLogoutCourier implements LogoutCourier {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final JwtLogoutTokens tokens;
  private final Outbound http = new Outbound(PATIENCE);

  public HttpLogoutCourier(JwtLogoutTokens tokens) {
    this.tokens = tokens;
  }

  @Override
  public Optional<String> deliver(LogoutNotice notice, RedirectUri address) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address.value()))
            .timeout(PATIENCE)
            .header(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_FORM_URLENCODED)
            .POST(HttpRequest.BodyPublishers.ofString("logout_token=" + tokens.sign(notice)))
            .build();
    try {
      HttpResponse<InputStream> response =
          http.client().send(request, HttpResponse.BodyHandlers.ofInputStream());
      response.body().close();
      return response.statusCode() / 100 == 2
          ? Optional.empty()
          : Optional.of("HTTP " + response.statusCode());
    } catch (HttpTimeoutException e) {
      return Optional.of("timeout");
    } catch (SSLException e) {
      return Optional.of("TLS failure");
    } catch (IOException e) {
      return Optional.of("no connection");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Unavailable("The server is stopping", e);
    }
  }
}
