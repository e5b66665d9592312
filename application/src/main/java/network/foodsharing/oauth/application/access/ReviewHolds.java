package network.foodsharing.oauth.application.access;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import network.foodsharing.oauth.application.brake.ReviewLoss;
import network.foodsharing.oauth.application.port.BrakeLog;
import network.foodsharing.oauth.domain.brake.Hold;
import network.foodsharing.oauth.domain.brake.Holds;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.grant.ClientGrants;
import network.foodsharing.oauth.domain.grant.Ending;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.member.MemberId;

/** Lets go of held members whose rows are back, and ends the grants of those whose loss stands. */
public final class ReviewHolds {
  private static final int PAGE = 500;

  private final Holds holds;
  private final Clients clients;
  private final ClientGrants grants;
  private final ReviewLoss review;
  private final EndGrants end;
  private final BrakeLog log;

  /** Where each client's next page begins. Losing this only starts a round over. */
  private final Map<ClientId, MemberId> lastSeen = new ConcurrentHashMap<>();

  public ReviewHolds(
      Holds holds,
      Clients clients,
      ClientGrants grants,
      ReviewLoss review,
      EndGrants end,
      BrakeLog log) {
    this.holds = holds;
    this.clients = clients;
    this.grants = grants;
    this.review = review;
    this.end = end;
    this.log = log;
  }

  public boolean hasWork() {
    return !holds.clients().isEmpty();
  }

  /**
   * Goes on only while pages change, so that a large hold costs little for as long as it stands.
   */
  public void run() {
    for (ClientId id : holds.clients()) {
      boolean changed = true;
      while (changed) {
        changed = nextPage(id);
      }
    }
  }

  /** Returns whether it has let go of anyone. */
  public boolean nextPage(ClientId id) {
    List<Hold> page = holds.after(id, Optional.ofNullable(lastSeen.remove(id)), PAGE);
    if (page.size() == PAGE) {
      lastSeen.put(id, page.get(PAGE - 1).member());
    }
    Set<MemberId> members = page.stream().map(Hold::member).collect(toSet());
    List<Grant> open = grants.of(id, members);
    return clients.find(id).filter(client -> letGo(client, members, open)).isPresent();
  }

  private boolean letGo(Client client, Set<MemberId> members, List<Grant> open) {
    ReviewLoss.Review found = review.of(client, open);
    end.these(
        open.stream().map(Grant::id).filter(found.lost()::contains).toList(),
        client,
        Ending.ACCESS_LOST);
    Set<MemberId> over =
        members.stream().filter(member -> !found.held().contains(member)).collect(toSet());
    if (over.isEmpty()) {
      return false;
    }
    holds.remove(client.id(), over);
    log.released(client, over.size());
    return true;
  }
}
