package network.foodsharing.oauth.bootstrap.http;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import network.foodsharing.oauth.application.protocol.Issuer;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.Callback;

/**
 * Serves discovery and the keys wherever apps commonly look: after a doubled slash, below an
 * endpoint that was taken for the issuer, with the suffix twice, or with the issuer's path last
 * (RFC 8414 §3.1).
 */
public final class DiscoveryAddresses extends Handler.Wrapper {
  private static final String WELL_KNOWN = "/.well-known/";

  private final Pattern nearMiss;

  private DiscoveryAddresses(Issuer issuer) {
    String issuersPath = "(?:" + Pattern.quote(issuer.path()) + ")?";
    String endpoint = "(?:/oauth(?:/authorize|/token)?)?";
    String document =
        "(?:/\\.well-known/(openid[-_]configuration|oauth-authorization-server|jwks\\.json)){1,2}";
    nearMiss = Pattern.compile(issuersPath + endpoint + document + issuersPath + endpoint + "/?");
  }

  public static void serve(Server jetty, Issuer issuer) {
    // Jetty refuses a doubled slash before any handler sees it.
    for (Connector connector : jetty.getConnectors()) {
      HttpConfiguration http =
          connector
              .getContainedBeans(HttpConnectionFactory.class)
              .iterator()
              .next()
              .getHttpConfiguration();
      http.setUriCompliance(
          http.getUriCompliance()
              .with("discovery", UriCompliance.Violation.AMBIGUOUS_EMPTY_SEGMENT));
    }
    jetty.getDescendant(GracefulHandler.class).insertHandler(new DiscoveryAddresses(issuer));
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    HttpURI uri = request.getHttpURI();
    String path = Objects.requireNonNullElse(uri.getPath(), "");
    if (path.contains(WELL_KNOWN)) {
      Matcher found = nearMiss.matcher(path.replaceAll("/{2,}", "/"));
      if (found.matches()) {
        HttpURI proper =
            HttpURI.from(
                uri.getScheme(),
                uri.getHost(),
                uri.getPort(),
                WELL_KNOWN + found.group(1).replace('_', '-'));
        return super.handle(Request.serveAs(request, proper), response, callback);
      }
    }
    if (uri.hasAmbiguousEmptySegment()) {
      Response.writeError(request, response, callback, 400);
      return true;
    }
    return super.handle(request, response, callback);
  }
}
