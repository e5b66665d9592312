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
import java.util.concurrent.Semaphore;
import javax.net.ssl.SSLException;
import network.foodsharing.oauth.application.port.LogoutCourier;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.client.RedirectUri;
import network.foodsharing.oauth.domain.logout.LogoutNotice;
import network.foodsharing.oauth.rest.http.OutboundHttp;
import network.foodsharing.oauth.rest.jose.JwtLogoutTokens;

/**
 * Posts logout tokens. It follows no redirect, reads no answer, and gives up after a few seconds.
 */
public final class HttpLogoutCourier implements LogoutCourier {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final JwtLogoutTokens tokens;
  private final OutboundHttp http = new OutboundHttp(PATIENCE);

  /** A backlog leaves half of the cores to requests. It is fair, so each app's lanes take turns. */
  private final Semaphore signers =
      new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);

  public HttpLogoutCourier(JwtLogoutTokens tokens) {
    this.tokens = tokens;
  }

  @Override
  public Optional<String> deliver(LogoutNotice notice, RedirectUri address) {
    String token = sign(notice);
    try {
      HttpResponse<InputStream> response =
          http.client().send(post(token, address), HttpResponse.BodyHandlers.ofInputStream());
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
    } catch (IllegalArgumentException e) {
      return Optional.of("unusable URI");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Unavailable("The server is stopping", e);
    }
  }

  private String sign(LogoutNotice notice) {
    signers.acquireUninterruptibly();
    try {
      return tokens.sign(notice);
    } finally {
      signers.release();
    }
  }

  private static HttpRequest post(String token, RedirectUri address) {
    return HttpRequest.newBuilder(URI.create(address.value()))
        .timeout(PATIENCE)
        .header(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_FORM_URLENCODED)
        .POST(HttpRequest.BodyPublishers.ofString("logout_token=" + token))
        .build();
  }
}
