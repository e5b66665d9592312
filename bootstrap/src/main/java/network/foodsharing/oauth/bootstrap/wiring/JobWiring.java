package network.foodsharing.oauth.bootstrap.wiring;

import java.time.Duration;
import network.foodsharing.oauth.application.access.Sweep;
import network.foodsharing.oauth.application.cleanup.CleanUp;
import network.foodsharing.oauth.application.logout.DeliverLogouts;
import network.foodsharing.oauth.application.port.LogoutCourier;
import network.foodsharing.oauth.bootstrap.jobs.Jobs;
import network.foodsharing.oauth.rest.backchannel.HttpLogoutCourier;
import network.foodsharing.oauth.rest.jose.JwtLogoutTokens;

/** The background jobs, with their use cases. Every node runs all of them. */
final class JobWiring {
  private JobWiring() {}

  static Jobs jobs(Core core) {
    Repositories store = core.store();
    Jobs jobs = new Jobs();
    LogoutCourier courier = new HttpLogoutCourier(new JwtLogoutTokens(core.tokens(), core.clock()));
    jobs.every(
        Duration.ofSeconds(1),
        "outbox",
        new DeliverLogouts(
                store.outbox(),
                store.clients(),
                courier,
                jobs.workers("logout delivery"),
                core.log(),
                core.clock())
            ::run);
    jobs.every(
        core.settings().sweepInterval(),
        "sweep",
        new Sweep(
                store.grants(), store.clients(), store.members(), store.regions(), core.endGrants())
            ::run);
    jobs.every(
        Duration.ofHours(1),
        "clean-up",
        new CleanUp(store.leftovers(), store.members(), core.settings().lifetimes(), core.clock())
            ::run);
    return jobs;
  }
}
