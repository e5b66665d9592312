package network.foodsharing.oauth.bootstrap.connection;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.io.Connection;

/** Drops connections that miss their deadline. */
final class SlowConnections implements Connection.Listener {
  private final Set<BoundedConnection> open = ConcurrentHashMap.newKeySet();

  @Override
  public void onOpened(Connection connection) {
    if (connection instanceof BoundedConnection bounded) {
      open.add(bounded);
    }
  }

  @Override
  public void onClosed(Connection connection) {
    if (connection instanceof BoundedConnection bounded) {
      open.remove(bounded);
    }
  }

  void drop() {
    long now = System.nanoTime();
    open.stream()
        .filter(connection -> connection.deadline().hasPassed(now))
        .forEach(connection -> connection.getEndPoint().close());
  }
}
