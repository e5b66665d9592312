package network.foodsharing.oauth.bootstrap.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Spares tests their throws clauses, and waits for things that happen in the background. */
public final class Unchecked {
  /** A step that may throw. */
  public interface Step {
    void run() throws Exception;
  }

  private Unchecked() {}

  public static <T> T get(Callable<T> work) {
    try {
      return work.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  public static void run(Step step) {
    get(
        () -> {
          step.run();
          return true;
        });
  }

  /** The limit is there to end a hang. It measures nothing. */
  public static void await(String what, Callable<Boolean> condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!get(condition)) {
      assertThat(deadline - System.nanoTime()).as("waiting for " + what).isPositive();
      run(() -> Thread.sleep(50));
    }
  }

  /** Runs the work that many times at once. */
  public static <T> List<T> race(int count, Callable<T> work) {
    ExecutorService threads = Executors.newFixedThreadPool(count);
    CyclicBarrier start = new CyclicBarrier(count);
    try {
      Callable<T> racer =
          () -> {
            start.await();
            return work.call();
          };
      return get(() -> threads.invokeAll(Collections.nCopies(count, racer))).stream()
          .map(future -> get(future::get))
          .toList();
    } finally {
      threads.shutdown();
    }
  }
}
