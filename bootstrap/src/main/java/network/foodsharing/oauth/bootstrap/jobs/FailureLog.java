package network.foodsharing.oauth.bootstrap.jobs;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import network.foodsharing.oauth.application.port.Unavailable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs each kind of failure of one job once, not at every turn of an outage. */
final class FailureLog {
  private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);

  private final String name;
  private final BooleanSupplier stopping;
  private final Set<Class<?>> logged = ConcurrentHashMap.newKeySet();

  FailureLog(String name, BooleanSupplier stopping) {
    this.name = name;
    this.stopping = stopping;
  }

  /** Whether the work succeeded. */
  boolean attempt(Runnable work) {
    try {
      work.run();
      worked();
      return true;
    } catch (Throwable failure) {
      failed(failure);
      return false;
    }
  }

  void worked() {
    if (logged.removeIf(kind -> true)) {
      LOG.info("The job '{}' works again", name);
    }
  }

  void failed(Throwable failure) {
    if (stopping.getAsBoolean() || !logged.add(failure.getClass())) {
      return;
    }
    if (failure instanceof Unavailable) {
      LOG.warn("The job '{}' failed, and will be tried again: {}", name, failure.getMessage());
    } else {
      LOG.error(
          "The job '{}' failed, and will be tried again: {}", name, failure.getMessage(), failure);
    }
  }
}
