package network.foodsharing.oauth.application.admin;

import java.time.Clock;
import java.util.List;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.failure.Failure;
import network.foodsharing.oauth.domain.failure.Failures;
import network.foodsharing.oauth.domain.grant.UsedClients;

/** Tells an admin whether an app's set-up works, and where it goes wrong. */
public final class InspectSetup {
  private final Failures failures;
  private final UsedClients used;
  private final Clock clock;

  public InspectSetup(Failures failures, UsedClients used, Clock clock) {
    this.failures = failures;
    this.used = used;
    this.clock = clock;
  }

  /** Newest first. */
  public List<Failure> failures(Admin admin, Client client) {
    return failures.of(client.id()).at(clock.instant()).rows();
  }

  /** False, too, if it signs nobody in, or the grants cannot be read just now. */
  public boolean isKnownAsUnused(Admin admin, Client client) {
    return client.signsMembersIn()
        && SlowCounts.orNothing(() -> !used.includes(client.id())).orElse(false);
  }
}
