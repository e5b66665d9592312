package network.foodsharing.oauth.application.admin;

import java.time.Clock;
import java.util.Optional;
import network.foodsharing.oauth.application.access.EndGrants;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.grant.Ending;
import network.foodsharing.oauth.domain.registration.HistoryEntry;
import network.foodsharing.oauth.domain.registration.Registrations;

/** Deletes a client with its grants and consents. The app still hears of each logout. */
public final class DeleteClient {
  private final Registrations registrations;
  private final EndGrants end;
  private final SecurityLog log;
  private final Clock clock;

  public DeleteClient(Registrations registrations, EndGrants end, SecurityLog log, Clock clock) {
    this.registrations = registrations;
    this.end = end;
    this.log = log;
    this.clock = clock;
  }

  /** Returns false, and deletes nothing, if the client has changed since the revision given. */
  public boolean handle(Admin admin, Client client, Optional<String> seenRevision) {
    if (client.revision().supersedes(seenRevision)) {
      return false;
    }
    end.ofClient(client, Ending.CLIENT_DELETED);
    registrations.remove(
        client.id(), HistoryEntry.ofDeleting(client, admin.member(), clock.instant()));
    log.record(
        SecurityLog.Event.CLIENT_CHANGED,
        HistoryEntry.Event.DELETED,
        admin.member(),
        Optional.of(client.id()));
    return true;
  }
}
