package network.foodsharing.oauth.bootstrap.wiring;

import java.time.Clock;
import network.foodsharing.oauth.application.brake.ForgetAbsent;
import network.foodsharing.oauth.application.brake.GuardCalls;
import network.foodsharing.oauth.application.brake.GuardedMembers;
import network.foodsharing.oauth.application.brake.ReviewLoss;
import network.foodsharing.oauth.application.brake.TakeCensus;
import network.foodsharing.oauth.application.brake.WatchTables;
import network.foodsharing.oauth.bootstrap.log.BrakeLogLines;
import network.foodsharing.oauth.domain.brake.Brake;
import network.foodsharing.oauth.domain.member.Members;

/** The brake, once for each node, as the calls, the logins and the jobs meet it. */
record BrakeWiring(ReviewLoss review, GuardCalls calls, Members members, ForgetAbsent cleanUp) {
  static BrakeWiring of(Brake brake, Repositories store, Clock clock) {
    WatchTables tables =
        new WatchTables(store.emptyTables(), store.clientGrants(), store.holds(), clock);
    TakeCensus census =
        new TakeCensus(
            store.clientGrants(),
            store.members(),
            store.regions(),
            store.registrations(),
            store.swept(),
            clock);
    ReviewLoss review =
        new ReviewLoss(
            brake, census, tables, store.clientGrants(), store.holds(), new BrakeLogLines(), clock);
    return new BrakeWiring(
        review,
        new GuardCalls(review, tables, store.clientGrants(), store.members()),
        new GuardedMembers(store.members(), tables),
        new ForgetAbsent(brake, tables, store.absentMembers(), clock));
  }
}
