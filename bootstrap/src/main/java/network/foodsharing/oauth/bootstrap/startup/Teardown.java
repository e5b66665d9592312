package network.foodsharing.oauth.bootstrap.startup;

import java.util.ArrayDeque;
import java.util.Deque;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Closes what was opened, last first. A signal may trigger it at any point of the start. */
public final class Teardown implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Teardown.class);

  private final Deque<AutoCloseable> opened = new ArrayDeque<>();
  private boolean closed;

  public synchronized <T extends AutoCloseable> T add(T resource) {
    opened.push(resource);
    if (closed) {
      close();
    }
    return resource;
  }

  public synchronized boolean isClosed() {
    return closed;
  }

  @Override
  public synchronized void close() {
    closed = true;
    while (!opened.isEmpty()) {
      try {
        opened.pop().close();
      } catch (Exception e) {
        LOG.warn("Something did not stop cleanly", e);
      }
    }
  }
}
