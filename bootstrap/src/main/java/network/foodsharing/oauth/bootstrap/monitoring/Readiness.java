package network.foodsharing.oauth.bootstrap.monitoring;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import network.foodsharing.oauth.application.keys.KeyRing;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.persistence.database.Database;

/** Whether this node should be sent requests. */
final class Readiness {
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private final Map<String, Database> databases;
  private final KeyRing keys;
  private final Executor threads;
  private CompletableFuture<Optional<String>> check =
      CompletableFuture.completedFuture(Optional.empty());

  Readiness(Map<String, Database> databases, KeyRing keys, Executor threads) {
    this.databases = databases;
    this.keys = keys;
    this.threads = threads;
  }

  /** Answers in time even if a database hangs. */
  Optional<String> obstacle() {
    return running()
        .copy()
        .completeOnTimeout(
            Optional.of("A database does not answer in time"),
            PATIENCE.toMillis(),
            TimeUnit.MILLISECONDS)
        .join();
  }

  /** Callers share a check that is under way, so that polls do not pile up. */
  private synchronized CompletableFuture<Optional<String>> running() {
    if (check.isDone()) {
      check = CompletableFuture.supplyAsync(this::look, threads);
    }
    return check;
  }

  private Optional<String> look() {
    for (Map.Entry<String, Database> database : databases.entrySet()) {
      if (!database.getValue().answers()) {
        return Optional.of("The database '" + database.getKey() + "' does not answer");
      }
    }
    try {
      keys.requireUsable();
      return Optional.empty();
    } catch (Unavailable e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
