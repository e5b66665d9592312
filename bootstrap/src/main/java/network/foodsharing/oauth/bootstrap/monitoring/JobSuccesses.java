package network.foodsharing.oauth.bootstrap.monitoring;

import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import network.foodsharing.oauth.bootstrap.jobs.Jobs;

/** When each job last succeeded. It asks no database, so it is there during an outage too. */
final class JobSuccesses {
  private final List<Jobs> watched = new CopyOnWriteArrayList<>();

  JobSuccesses(PrometheusRegistry registry) {
    GaugeWithCallback.builder()
        .name("oauth_job_last_success_timestamp_seconds")
        .help("When a job last succeeded, on any node if the nodes share it; 0 if it never has.")
        // Prometheus keeps the label "job" for itself.
        .labelNames("name")
        .callback(this::report)
        .register(registry);
  }

  void watch(Jobs jobs) {
    watched.add(jobs);
  }

  private void report(GaugeWithCallback.Callback gauge) {
    for (Jobs jobs : watched) {
      jobs.forEachLastSuccess((name, time) -> gauge.call(time.toEpochMilli() / 1000.0, name));
    }
  }
}
