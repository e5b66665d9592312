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

  static Jobs jobs(CommonWiring common, Database own) {
    Repositories store = common.store();
    Jobs jobs = new Jobs();
    jobs.every(
        Duration.ofSeconds(1),
        "outbox",
        deliverLogouts(common, own, jobs.workers("logout delivery"))::run);

    jobs.every(Duration.ofMinutes(10), "key rotation", common.keys().rotating()::rotate);
    jobs.every(Duration.ofSeconds(2), "failures", common.failures()::store);
    SharedJobs shared = new SharedJobs(jobs, own);
    // Both passes read members for each batch, which is where one that has lost its lease ends.
    Members members = Interruptible.port(Members.class, store.members());
    shared.every(
        common.settings().sweepInterval(),
        "sweep",
        new Sweep(
                store.grants(),
                store.clients(),
                members,
                store.regions(),
                common.endGrants(),
                Optional.of(common.brake().review()))
            ::run);
    shared.every(
        Duration.ofHours(1),
        "clean-up",
        new CleanUp(
                store.leftovers(),
                members,
                common.settings().lifetimes(),
                common.clock(),
                Optional.of(common.brake().cleanUp()))
            ::run);

    ReviewHolds holds = common.reviewHolds();
    shared.every(Duration.ofSeconds(2), "brake", holds::hasWork, holds::run);
    FinishEndings endings = common.finishEndings();
    shared.every(Duration.ofSeconds(1), "client endings", endings::hasWork, endings::run);
    return jobs;
  }

  private static DeliverLogouts deliverLogouts(
      CommonWiring common, Database own, Executor threads) {
    LogoutQueues queues = new MariaDbLogoutQueues(own);
    return new DeliverLogouts(
        common.store().outbox(),
        queues,
        new FailingEndpoints(
            new MariaDbBackoffs(own), queues, new LogoutDeliveryLines(), common.clock()),
        common.store().clients(),
        new HttpLogoutCourier(new JwtLogoutTokens(common.keys().tokens(), common.clock())),
        threads,
        common.log(),
        common.clock());
  }
}
