package network.foodsharing.oauth.bootstrap.bench.driver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;
import network.foodsharing.oauth.bootstrap.bench.report.Samples;

/**
 * Workers that each take one step after the other, on a thread and a connection of their own. They
 * share out the subjects, and go round their share; the next run goes on where the last one ended.
 */
public final class Loops<T> {
  /** One measured unit of work. It throws if the answer is wrong. */
  public interface Step<T> {
    void take(Wire wire, T subject) throws IOException;
  }

  private final List<Queue<T>> shares = new ArrayList<>();
  private final Watched processes;

  public Loops(List<T> subjects, int workers, Watched processes) {
    this.processes = processes;
    for (int i = 0; i < workers; i++) {
      shares.add(new ArrayDeque<>());
    }
    for (int i = 0; i < subjects.size(); i++) {
      shares.get(i % workers).add(subjects.get(i));
    }
  }

  /** Each worker takes at least one step. */
  public Figures runFor(Duration time, Step<T> step) throws InterruptedException {
    long end = System.nanoTime() + time.toNanos();
    return run(step, share -> taken -> taken == 0 || System.nanoTime() < end);
  }

  public Figures runTimes(int steps, Step<T> step) throws InterruptedException {
    AtomicInteger left = new AtomicInteger(steps);
    return run(step, share -> taken -> left.getAndDecrement() > 0);
  }

  public Figures runOnceEach(Step<T> step) throws InterruptedException {
    return run(step, share -> taken -> taken < share.size());
  }

  private Figures run(Step<T> step, Function<Queue<T>, IntPredicate> goOn)
      throws InterruptedException {
    AtomicReference<Throwable> fault = new AtomicReference<>();
    List<DoubleStream.Builder> latencies = new ArrayList<>();
    List<Thread> threads = new ArrayList<>();
    for (Queue<T> share : shares) {
      DoubleStream.Builder millis = DoubleStream.builder();
      IntPredicate more = goOn.apply(share).and(taken -> fault.get() == null);
      Thread thread = new Thread(() -> loop(share, step, more, millis));
      thread.setUncaughtExceptionHandler((failed, cause) -> fault.compareAndSet(null, cause));
      latencies.add(millis);
      threads.add(thread);
    }
    CpuUse before = processes.cpu();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    if (fault.get() != null) {
      throw fault.get() instanceof BenchFailure known
          ? known
          : new BenchFailure(fault.get().toString());
    }
    CpuUse used = processes.cpu().since(before);
    return new Figures(
        new Samples(latencies.stream().flatMapToDouble(DoubleStream.Builder::build).toArray()),
        used,
        processes.serverRssMb());
  }

  private void loop(Queue<T> share, Step<T> step, IntPredicate more, DoubleStream.Builder millis) {
    try (Wire wire = new Wire()) {
      for (int taken = 0; more.test(taken); taken++) {
        T subject = share.remove();
        share.add(subject);
        long began = System.nanoTime();
        step.take(wire, subject);
        millis.add((System.nanoTime() - began) / 1e6);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
