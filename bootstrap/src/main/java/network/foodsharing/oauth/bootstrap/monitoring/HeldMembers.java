package network.foodsharing.oauth.bootstrap.monitoring;

import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.brake.Holds;

/** Whom the brake holds. Only a client with held members has a series. */
final class HeldMembers {
  private HeldMembers() {}

  static void register(Holds holds, PrometheusRegistry registry) {
    GaugeWithCallback.builder()
        .name("oauth_held_members")
        .help(
            "Members whose loss of access the brake doubts, by the table in which their row is absent.")
        .labelNames("client", "table")
        .callback(gauge -> report(holds, gauge))
        .register(registry);
  }

  private static void report(Holds holds, GaugeWithCallback.Callback gauge) {
    try {
      holds
          .counts()
          .forEach(
              count ->
                  gauge.call(
                      (double) count.members(), count.client().value(), Labels.of(count.table())));
    } catch (Unavailable e) {
      // The other metrics are needed most during an outage.
    }
  }
}
