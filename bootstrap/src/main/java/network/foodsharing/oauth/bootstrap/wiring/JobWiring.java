package network.foodsharing.oauth.bootstrap.wiring;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import network.foodsharing.oauth.application.access.FinishEndings;
import network.foodsharing.oauth.application.access.ReviewHolds;
import network.foodsharing.oauth.application.access.Sweep;
import network.foodsharing.oauth.application.cleanup.CleanUp;
import network.foodsharing.oauth.application.logout.DeliverLogouts;
import network.foodsharing.oauth.application.logout.FailingEndpoints;
import network.foodsharing.oauth.bootstrap.jobs.Interruptible;
import network.foodsharing.oauth.bootstrap.jobs.Jobs;
import network.foodsharing.oauth.bootstrap.jobs.SharedJobs;
import network.foodsharing.oauth.bootstrap.log.LogoutDeliveryLines;
import network.foodsharing.oauth.domain.grant.ClientGrants;
import network.foodsharing.oauth.domain.logout.LogoutQueues;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.grant.MariaDbBackoffs;
import network.foodsharing.oauth.persistence.grant.MariaDbLogoutQueues;
import network.foodsharing.oauth.rest.backchannel.HttpLogoutCourier;
import network.foodsharing.oauth.rest.jose.JwtLogoutTokens;

/** The background jobs, with their use cases. */
final class JobWiring {
  private JobWiring() {}

  static Jobs jobs(Core core, Database own) {
    Repositories store = core.store();
    Jobs jobs = new Jobs();
    jobs.every(
        Duration.ofSeconds(1),
        "outbox",
        deliverLogouts(core, own, jobs.workers("logout delivery"))::run);

    SharedJobs shared = new SharedJobs(jobs, own);
    // Both passes read members for each batch, which is where one that has lost its lease ends.
    Members members = Interruptible.port(Members.class, store.members());
    shared.every(
        core.settings().sweepInterval(),
        "sweep",
        new Sweep(
                store.grants(),
                store.clients(),
                members,
                store.regions(),
                core.endGrants(),
                Optional.of(core.brake().review()))
            ::run);
    shared.every(
        Duration.ofHours(1),
        "clean-up",
        new CleanUp(
                store.leftovers(),
                members,
                core.settings().lifetimes(),
                core.clock(),
                Optional.of(core.brake().cleanUp()))
            ::run);

    // And these two read grants.
    ClientGrants grants = Interruptible.port(ClientGrants.class, store.clientGrants());
    ReviewHolds holds = core.reviewHolds(grants);
    shared.every(Duration.ofSeconds(2), "brake", holds::hasWork, holds::run);
    FinishEndings endings = core.finishEndings(grants);
    shared.every(Duration.ofSeconds(1), "client endings", endings::hasWork, endings::run);
    return jobs;
  }

  private static DeliverLogouts deliverLogouts(Core core, Database own, Executor threads) {
    LogoutQueues queues = new MariaDbLogoutQueues(own);
    return new DeliverLogouts(
        core.store().outbox(),
        queues,
        new FailingEndpoints(
            new MariaDbBackoffs(own), queues, new LogoutDeliveryLines(), core.clock()),
        core.store().clients(),
        new HttpLogoutCourier(new JwtLogoutTokens(core.tokens(), core.clock())),
        threads,
        core.log(),
        core.clock());
  }
}
