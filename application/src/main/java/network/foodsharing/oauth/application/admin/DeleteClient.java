package network.foodsharing.oauth.application.admin;

import java.time.Clock;
import java.util.Optional;
import network.foodsharing.oauth.application.access.EndGrants;
import network.foodsharing.oauth.application.access.FinishEndings;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.grant.Ending;
import network.foodsharing.oauth.domain.registration.ClientEndings;
import network.foodsharing.oauth.domain.registration.HistoryEntry;
import network.foodsharing.oauth.domain.registration.Registrations;

/** Deletes a client with its grants and consents. The app still hears of each logout. */
public final class DeleteClient {
  /** Returns false if the client has changed since it was read. */
  private interface Removal {
    boolean remove(Client client, HistoryEntry entry);
  }

  private final Removal removal;
  private final SecurityLog log;
  private final Clock clock;

  /** Does all the work before it returns, however long that takes. */
  @Deprecated
  public DeleteClient(Registrations registrations, EndGrants end, SecurityLog log, Clock clock) {
    this(
        (client, entry) -> {
          end.ofClient(client, Ending.CLIENT_DELETED);
          registrations.remove(client.id(), entry);
          return true;
        },
        log,
        clock);
  }

  /** Shuts the client out with one write, and leaves what would take long to the job. */
  public DeleteClient(ClientEndings endings, FinishEndings finish, SecurityLog log, Clock clock) {
    this(
        (client, entry) -> {
          Client deleted = client.asDeleted(entry.by(), entry.at());
          boolean stored = endings.delete(deleted, entry);
          if (stored) {
            finish.begin(deleted);
          }
          return stored;
        },
        log,
        clock);
  }

  private DeleteClient(Removal removal, SecurityLog log, Clock clock) {
    this.removal = removal;
    this.log = log;
    this.clock = clock;
  }

  /**
   * Returns false, and deletes nothing, if the client has changed since it was read or since the
   * revision given.
   */
  public boolean handle(Admin admin, Client client, Optional<String> seenRevision) {
    if (client.revision().supersedes(seenRevision)
        || !removal.remove(
            client, HistoryEntry.ofDeleting(client, admin.member(), clock.instant()))) {
      return false;
    }
    log.record(
        SecurityLog.Event.CLIENT_CHANGED,
        HistoryEntry.Event.DELETED,
        admin.member(),
        Optional.of(client.id()));
    return true;
  }
}
