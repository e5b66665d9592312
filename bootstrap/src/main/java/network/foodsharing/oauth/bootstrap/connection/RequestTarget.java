package network.foodsharing.oauth.bootstrap.connection;

import java.util.Objects;
import org.eclipse.jetty.server.Request;

/** What a request asked for. Jetty puts a path of its own in the place of one that it refuses. */
public final class RequestTarget {
  private RequestTarget() {}

  public static String of(Request request) {
    String known = Objects.requireNonNullElse(request.getHttpURI().getPath(), "");
    return request.getConnectionMetaData().getConnection() instanceof BoundedConnection connection
        ? connection.unacceptedTarget().orElse(known)
        : known;
  }
}
