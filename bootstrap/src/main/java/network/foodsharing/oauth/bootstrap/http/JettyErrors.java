package network.foodsharing.oauth.bootstrap.http;

import network.foodsharing.oauth.rest.http.OAuthError;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Answers requests that are too broken or too large to reach a resource. It repeats none of them.
 */
public final class JettyErrors implements Request.Handler {
  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    response
        .getHeaders()
        .put(HttpHeader.CONTENT_TYPE, "application/json")
        .put(HttpHeader.CACHE_CONTROL, "no-store");
    if (response.getStatus() == 503) {
      response.getHeaders().put(HttpHeader.RETRY_AFTER, Faults.RETRY_SECONDS);
    }
    Content.Sink.write(
        response, true, OAuthError.forStatus(response.getStatus()).body().toString(), callback);
    return true;
  }
}
