package network.foodsharing.oauth.bootstrap.wiring;

import java.time.Clock;
import network.foodsharing.oauth.application.brake.ForgetAbsent;
import network.foodsharing.oauth.application.brake.GuardCalls;
import network.foodsharing.oauth.application.brake.GuardedMembers;
import network.foodsharing.oauth.application.brake.ReviewLoss;
import network.foodsharing.oauth.application.brake.ReviewQueue;
import network.foodsharing.oauth.application.brake.TakeCensus;
import network.foodsharing.oauth.application.brake.WatchTables;
import network.foodsharing.oauth.bootstrap.jobs.Interruptible;
import network.foodsharing.oauth.bootstrap.log.BrakeLogLines;
import network.foodsharing.oauth.domain.brake.Brake;
import network.foodsharing.oauth.domain.grant.ClientGrants;
import network.foodsharing.oauth.domain.member.Members;

/** The brake, once for each node, as the calls, the logins and the jobs meet it. */
record BrakeWiring(ReviewLoss review, GuardCalls calls, Members members, ForgetAbsent cleanUp) {
  static BrakeWiring of(Brake brake, Repositories store, Clock clock) {
    // A sweep that has lost its lease ends its census here.
    ClientGrants grants = Interruptible.port(ClientGrants.class, store.clientGrants());
    WatchTables tables = new WatchTables(store.emptyTables(), grants, store.holds(), clock);
    TakeCensus census =
        new TakeCensus(
            grants, store.members(), store.regions(), store.registrations(), store.swept(), clock);
    ReviewLoss review =
        new ReviewLoss(brake, census, tables, grants, store.holds(), new BrakeLogLines(), clock);
    GuardCalls calls =
        new GuardCalls(
            review,
            new ReviewQueue(BrakeWiring::inBackground),
            tables,
            grants,
            store.members(),
            clock);
    return new BrakeWiring(
        review,
        calls,
        new GuardedMembers(store.members(), tables, calls, store.grants(), store.clients()),
        new ForgetAbsent(brake, tables, store.absentMembers(), clock));
  }

  /** There is one for each client at most, and a stop need not wait for it. */
  private static void inBackground(Runnable review) {
    Thread thread = new Thread(review, "brake review");
    thread.setDaemon(true);
    thread.start();
  }
}
