package network.foodsharing.oauth.bootstrap.faults;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

/** Pauses, waits with a limit, and work side by side. */
final class Waiting {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private Waiting() {}

  static void pause(int leastMillis, int mostMillis) {
    Uninterruptibles.sleepUninterruptibly(
        Duration.ofMillis(ThreadLocalRandom.current().nextInt(leastMillis, mostMillis)));
  }

  static void until(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw new IllegalStateException("Waited in vain for " + what);
      }
      pause(200, 300);
    }
  }

  static CompletableFuture<Void> inBackground(Runnable work) {
    return CompletableFuture.runAsync(work, task -> new Thread(task).start());
  }

  /** Applies the work to all items at the same moment. */
  static <T, R> List<R> race(List<T> items, Function<T, R> work) {
    java.util.concurrent.Phaser start = new java.util.concurrent.Phaser(items.size());
    return all(
        items.stream()
            .map(
                item ->
                    CompletableFuture.supplyAsync(
                        () -> {
                          start.arriveAndAwaitAdvance();
                          return work.apply(item);
                        },
                        task -> new Thread(task).start())));
  }

  /** Starts all before it waits for the first. */
  static <R> List<R> all(Stream<CompletableFuture<R>> started) {
    return started.toList().stream().map(CompletableFuture::join).toList();
  }
}
