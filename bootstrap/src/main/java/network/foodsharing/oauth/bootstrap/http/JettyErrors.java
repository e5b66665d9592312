package network.foodsharing.oauth.bootstrap.http;

import java.util.function.Predicate;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.bootstrap.connection.RequestTarget;
import network.foodsharing.oauth.rest.http.Cors;
import network.foodsharing.oauth.rest.http.OAuthError;
import network.foodsharing.oauth.web.page.PlatformLinks;
import network.foodsharing.oauth.web.page.UnreadablePages;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Answers requests that are too broken or too large to reach a resource, as JSON to apps and as a
 * page to members. It repeats none of them. A request line that is too long has no known path, and
 * is taken for a browser's, since only those carry much in the URL.
 */
public final class JettyErrors implements Request.Handler {
  private final Issuer issuer;
  private final UnreadablePages pages;

  public JettyErrors(Issuer issuer, PlatformLinks links) {
    this.issuer = issuer;
    this.pages = new UnreadablePages(issuer, links);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    int status = response.getStatus();
    HttpFields.Mutable headers = response.getHeaders();
    if (status == 503) {
      headers.put(HttpHeader.RETRY_AFTER, Faults.RETRY_SECONDS);
    }
    if (leadsTo(request, Cors::isForBrowsers)) {
      // The answer tells nothing, so any origin may read it. Jetty drops the headers of a refused
      // head.
      String origin = request.getHeaders().get(HttpHeader.ORIGIN);
      headers.put(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, origin == null ? "*" : origin);
    }
    if (isForPrograms(request)) {
      headers
          .put(HttpHeader.CONTENT_TYPE, "application/json")
          .put(HttpHeader.CACHE_CONTROL, "no-store");
      Content.Sink.write(response, true, OAuthError.forStatus(status).body().toString(), callback);
    } else {
      UnreadablePages.Rendered page = pages.forStatus(status);
      page.headers().forEach(headers::put);
      Content.Sink.write(response, true, page.html(), callback);
    }
    return true;
  }

  private boolean isForPrograms(Request request) {
    return request.getConnectionMetaData().getConnector().getName().equals("admin")
        || leadsTo(request, Faults::isForApps);
  }

  private boolean leadsTo(Request request, Predicate<String> route) {
    String path = RequestTarget.of(request).replaceFirst("(?s)\\?.*", "").replaceAll("/{2,}", "/");
    return Stream.of("/", issuer.path() + "/")
        .anyMatch(prefix -> path.startsWith(prefix) && route.test(path.substring(prefix.length())));
  }
}
