package network.foodsharing.oauth.application.access;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.grant.ClientGrants;
import network.foodsharing.oauth.domain.grant.Ending;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.registration.ClientEndings;

/**
 * Ends the grants that a deactivation or deletion has voided, so that their app is told, and
 * removes what is left of deleted clients. Any number of callers may work on the same client at
 * once.
 */
public final class FinishEndings {
  private static final int AT_ONCE = 200;

  private final ClientEndings endings;
  private final ClientGrants grants;
  private final EndGrants end;

  public FinishEndings(ClientEndings endings, ClientGrants grants, EndGrants end) {
    this.endings = endings;
    this.grants = grants;
    this.end = end;
  }

  public boolean hasWork() {
    return !endings.pending().isEmpty();
  }

  public void run() {
    endings.pending().forEach(this::finish);
  }

  /** For a client that wants the id of a deleted one. */
  public void vacate(ClientId id) {
    endings.pending().stream()
        .filter(
            pending ->
                pending.deleted() && pending.client().id().value().equalsIgnoreCase(id.value()))
        .forEach(this::finish);
  }

  /** Does as much as a request can wait for, which for a small client is all. */
  public void begin(Client deleted) {
    try {
      List<Grant> first = grants.after(deleted.id(), Optional.empty(), AT_ONCE);
      if (first.size() < AT_ONCE) {
        endVoided(first, deleted, Ending.CLIENT_DELETED);
        endings.purge(deleted, 1);
      }
    } catch (Unavailable e) {
      // The deletion stands, and the job does the rest.
    }
  }

  private void finish(ClientEndings.Pending pending) {
    Client client = pending.client();
    Ending reason = pending.deleted() ? Ending.CLIENT_DELETED : Ending.ACCESS_LOST;
    grants.forEachPage(client.id(), page -> endVoided(page, client, reason));
    if (pending.deleted()) {
      endings.purge(client, Integer.MAX_VALUE);
    } else {
      endings.finish(client);
    }
  }

  private void endVoided(List<Grant> page, Client client, Ending reason) {
    end.these(
        page.stream().filter(grant -> grant.isVoidedBy(client)).map(Grant::id).toList(),
        client,
        reason);
  }
}
