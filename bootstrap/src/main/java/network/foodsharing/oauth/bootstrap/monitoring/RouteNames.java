package network.foodsharing.oauth.bootstrap.monitoring;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.glassfish.jersey.server.ExtendedUriInfo;
import org.glassfish.jersey.server.model.ResourceMethod;
import org.glassfish.jersey.uri.UriTemplate;

/** Names a request by the template that it matched, never by the path that was sent. */
final class RouteNames {
  static final String OTHER = "other";

  /** One entry for each method of our resources. */
  private final Map<ResourceMethod, String> known = new ConcurrentHashMap<>();

  String of(ExtendedUriInfo uri) {
    ResourceMethod method = uri.getMatchedResourceMethod();
    return method == null ? OTHER : known.computeIfAbsent(method, unused -> name(uri));
  }

  private static String name(ExtendedUriInfo uri) {
    // Jersey lists the innermost template first.
    return uri.getMatchedTemplates().stream()
        .map(UriTemplate::getTemplate)
        .reduce("", (inner, outer) -> "/" + outer + inner)
        .replaceAll("/+", "/")
        .replaceAll(":[^}]*", "");
  }
}
