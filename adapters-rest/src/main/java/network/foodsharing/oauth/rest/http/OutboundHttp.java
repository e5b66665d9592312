package network.foodsharing.oauth.rest.http;

import java.net.http.HttpClient;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The client for our own calls. It follows no redirect, and is made only when first needed. */
public final class OutboundHttp {
  private final Duration connectTimeout;
  private @Nullable HttpClient client;

  public OutboundHttp(Duration connectTimeout) {
    this.connectTimeout = connectTimeout;
  }

  /** Making it reads all trusted certificates, which the start should not wait for. */
  public synchronized HttpClient client() {
    if (client == null) {
      client =
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .followRedirects(HttpClient.Redirect.NEVER)
              .connectTimeout(connectTimeout)
              .build();
    }
    return client;
  }
}
