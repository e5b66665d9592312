package network.foodsharing.oauth.application.brake;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.admission.Denial;
import network.foodsharing.oauth.domain.brake.Absence;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.grant.ClientGrants;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.member.Members;

/**
 * The brake as a request meets it. Each method returns, or answers for it with {@link Unavailable}.
 */
public final class GuardCalls {
  private static final Duration TURN = Duration.ofSeconds(2);

  private final ReviewLoss review;
  private final WatchTables tables;
  private final ClientGrants grants;
  private final Members members;

  /** One review per client at a time, or every call during a restore would take its own census. */
  private final Map<ClientId, Semaphore> turns = new ConcurrentHashMap<>();

  public GuardCalls(ReviewLoss review, WatchTables tables, ClientGrants grants, Members members) {
    this.review = review;
    this.tables = tables;
    this.grants = grants;
    this.members = members;
  }

  /** Before a denial ends a grant. */
  public void requireCertain(Denial denial, Client client, Grant grant) {
    if (Absence.behind(denial, client.settings().regionPolicy()).isPresent()) {
      requireLost(client, List.of(grant));
    }
  }

  /** Before a member is refused a new sign-in. */
  public void requireCertain(Denial denial, Client client, MemberId member) {
    Absence.behind(denial, client.settings().regionPolicy())
        .ifPresent(
            absence -> {
              tables.requireRows(absence);
              List<Grant> open = grants.of(client.id(), Set.of(member));
              if (!open.isEmpty()) {
                requireLost(client, open);
              }
            });
  }

  /** Before an app is told that a member is in no region. */
  public void requireRegionsKnown(Member member) {
    if (member.regions().accepted().isEmpty() && member.regions().applied().isEmpty()) {
      tables.requireRows(Absence.OF_MEMBERSHIPS);
      // The table may have been filled since the member was read.
      if (members
          .find(member.id())
          .filter(again -> again.regions().equals(member.regions()))
          .isEmpty()) {
        throw new Unavailable("The member's regions are changing");
      }
    }
  }

  private void requireLost(Client client, List<Grant> denied) {
    Semaphore turn = turns.computeIfAbsent(client.id(), id -> new Semaphore(1, true));
    await(turn);
    try {
      Set<GrantId> lost = review.of(client, denied).lost();
      if (!denied.stream().map(Grant::id).allMatch(lost::contains)) {
        throw new Unavailable("The brake doubts that this member has lost access");
      }
    } finally {
      turn.release();
    }
  }

  private static void await(Semaphore turn) {
    try {
      if (!turn.tryAcquire(TURN.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new Unavailable("The brake is still counting who else has lost access");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Unavailable("The server is stopping", e);
    }
  }
}
