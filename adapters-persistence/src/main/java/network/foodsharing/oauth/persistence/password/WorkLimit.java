package network.foodsharing.oauth.persistence.password;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import network.foodsharing.oauth.application.port.Unavailable;

/** Bounds how much costly work runs at once. Callers queue briefly, and are then turned away. */
final class WorkLimit {
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  /** Each waiting caller holds a thread, and other requests need theirs. */
  private static final int LONGEST_QUEUE = 256;

  private final int total;
  private final String what;
  private final Semaphore free;

  WorkLimit(int total, String what) {
    this.total = total;
    this.what = what;
    this.free = new Semaphore(total, true);
  }

  <T> T use(int wanted, Supplier<T> work) {
    int needed = Math.min(total, wanted);
    if (needed == 0) {
      return work.get();
    }
    try {
      if (free.getQueueLength() >= LONGEST_QUEUE
          || !free.tryAcquire(needed, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new Unavailable("Too many " + what + " at once");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Unavailable("The server is stopping", e);
    }
    try {
      return work.get();
    } finally {
      free.release(needed);
    }
  }
}
