package network.foodsharing.oauth.bootstrap.jobs;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.persistence.job.JobLease;

/**
 * One pass of a shared job. The work has a thread of its own, while the caller's renews the lease.
 * The work is interrupted as soon as the lease is in doubt, or the server stops.
 */
final class LeasedPass {
  private final JobLease lease;
  private final Runnable work;
  private final CompletableFuture<Boolean> outcome = new CompletableFuture<>();
  private long confirmedAt = System.nanoTime();

  LeasedPass(JobLease lease, Runnable work) {
    this.lease = lease;
    this.work = work;
  }

  /** Returns false if another node was quicker. */
  boolean runUnlessRunWithin(Duration rest) throws InterruptedException, ExecutionException {
    if (!lease.take(rest)) {
      return false;
    }
    try {
      supervise();
    } catch (Throwable failure) {
      giveBack();
      throw failure;
    }
    lease.finish();
    return true;
  }

  private void supervise() throws InterruptedException, ExecutionException {
    requireRecentConfirmation();
    Thread thread = new Thread(this::perform, Thread.currentThread().getName() + " pass");
    thread.start();
    try {
      while (!endsBeforeTheNextRenewal()) {
        renew();
      }
    } finally {
      thread.interrupt();
      // Neither this node nor, while the lease lasts, another may begin before the work has ended.
      outcome.exceptionally(failure -> false).join();
    }
  }

  private void perform() {
    try {
      work.run();
      outcome.complete(true);
    } catch (Throwable failure) {
      outcome.completeExceptionally(failure);
    }
  }

  private boolean endsBeforeTheNextRenewal() throws InterruptedException, ExecutionException {
    try {
      return outcome.get(lease.term().toNanos() / 5, NANOSECONDS);
    } catch (TimeoutException stillRunning) {
      return false;
    }
  }

  private void renew() {
    requireRecentConfirmation();
    long asked = System.nanoTime();
    boolean held;
    try {
      held = lease.renew();
    } catch (Unavailable e) {
      requireRecentConfirmation();
      return;
    }
    if (!held) {
      throw new Unavailable("Another node has taken it over");
    }
    confirmedAt = asked;
  }

  /** The rest of the term is for a renewal that hangs, and for the work to come to a halt. */
  private void requireRecentConfirmation() {
    if (System.nanoTime() - confirmedAt > lease.term().toNanos() * 2 / 3) {
      throw new Unavailable("Its lease was not renewed in time");
    }
  }

  private void giveBack() {
    try {
      lease.release();
    } catch (Unavailable e) {
      // It runs out by itself, and the first failure is the one to tell.
    }
  }
}
