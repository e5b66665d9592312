package network.foodsharing.oauth.application.brake;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.client.ClientId;

/**
 * Runs the reviews that requests ask for: one per client at a time, or every call during a restore
 * would take its own census. A request waits only briefly, and its review goes on without it.
 */
public final class ReviewQueue {
  private static final Duration PATIENCE = Duration.ofSeconds(4);

  private final Executor threads;
  private final Map<ClientId, Semaphore> turns = new ConcurrentHashMap<>();

  public ReviewQueue(Executor threads) {
    this.threads = threads;
  }

  boolean ask(ClientId client, BooleanSupplier review) {
    Semaphore turn = turns.computeIfAbsent(client, id -> new Semaphore(1, true));
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    try {
      if (!turn.tryAcquire(PATIENCE.toNanos(), TimeUnit.NANOSECONDS)) {
        throw stillCounting();
      }
      CompletableFuture<Boolean> answer =
          CompletableFuture.supplyAsync(review::getAsBoolean, threads)
              .whenComplete((result, fault) -> turn.release());
      return answer.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw stillCounting();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException fault
          ? fault
          : new IllegalStateException("The review failed", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Unavailable("The server is stopping", e);
    }
  }

  private static Unavailable stillCounting() {
    return new Unavailable("The brake is still counting who else has lost access");
  }
}
