package network.foodsharing.oauth.bootstrap.jobs;

import io.dropwizard.lifecycle.Managed;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import network.foodsharing.oauth.application.port.Unavailable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Repeats jobs while the server runs. A job that fails is tried again at its next turn. */
public final class Jobs implements Managed {
  private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);

  private record Job(String name, Duration period, Runnable work) {}

  private final List<Job> jobs = new ArrayList<>();
  private final Set<String> failing = ConcurrentHashMap.newKeySet();
  private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(3);
  private final ExecutorService workers = Executors.newCachedThreadPool();

  public void every(Duration period, String name, Runnable work) {
    jobs.add(new Job(name, period, work));
  }

  /** Threads for a job that bounds their number itself. */
  public Executor workers(String name) {
    return task -> workers.execute(() -> guarded(name, task));
  }

  @Override
  public void start() {
    for (Job job : jobs) {
      var unused =
          timer.scheduleAtFixedRate(
              () -> guarded(job.name(), job.work()),
              1000,
              job.period().toMillis(),
              TimeUnit.MILLISECONDS);
    }
  }

  @Override
  public void stop() throws InterruptedException {
    timer.shutdownNow();
    timer.awaitTermination(3, TimeUnit.SECONDS);
    workers.shutdownNow();
    workers.awaitTermination(3, TimeUnit.SECONDS);
  }

  /** Logs a failure once, not at every turn of an outage. */
  private void guarded(String name, Runnable work) {
    try {
      work.run();
      if (failing.remove(name)) {
        LOG.info("The job '{}' works again", name);
      }
    } catch (RuntimeException e) {
      if (!timer.isShutdown() && failing.add(name)) {
        LOG.warn(
            "The job '{}' failed, and will be tried again: {}",
            name,
            e.getMessage(),
            e instanceof Unavailable ? null : e);
      }
    }
  }
}
