package network.foodsharing.oauth.bootstrap.connection;

import java.util.concurrent.Semaphore;

/** The heap that a request's head or body may take. Beyond an ordinary size, it is borrowed. */
final class HeapAllowance {
  /** What all borrowers share, in bytes. */
  static final int BUDGET = 16 * 1024 * 1024;

  /** About what a header, parameter or JSON value takes once it is parsed, however short it is. */
  static final int PER_ITEM = 128;

  private static final int ORDINARY = 16 * 1024;

  private final Semaphore budget;
  private int borrowed;
  private boolean released;

  HeapAllowance(Semaphore budget) {
    this.budget = budget;
  }

  /** Returns false if the budget is used up. No request is too heavy for a quiet server. */
  synchronized boolean growTo(long bytes) {
    long more = Math.min(bytes - ORDINARY, BUDGET / 2) - borrowed;
    if (more <= 0) {
      return true;
    }
    if (released || !budget.tryAcquire((int) more)) {
      return false;
    }
    borrowed += (int) more;
    return true;
  }

  synchronized boolean hasBorrowed() {
    return borrowed > 0;
  }

  /** For good. */
  synchronized void release() {
    if (borrowed > 0) {
      budget.release(borrowed);
    }
    borrowed = 0;
    released = true;
  }
}
