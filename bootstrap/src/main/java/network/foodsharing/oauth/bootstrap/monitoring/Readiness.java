package network.foodsharing.oauth.bootstrap.monitoring;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import network.foodsharing.oauth.application.keys.KeyRing;
import network.foodsharing.oauth.application.port.Unavailable;

/** Whether this node should be sent requests. */
final class Readiness {
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private final DatabaseReadiness databases;
  private final KeyRing keys;
  private final Executor threads;
  private CompletableFuture<Optional<String>> check =
      CompletableFuture.completedFuture(Optional.empty());

  Readiness(DatabaseReadiness databases, KeyRing keys, Executor threads) {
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
    return databases.obstacle().or(this::keyFault);
  }

  private Optional<String> keyFault() {
    try {
      keys.requireUsable();
      return Optional.empty();
    } catch (Unavailable e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
