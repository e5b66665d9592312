package network.foodsharing.oauth.domain.brake;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.admission.Admission;
import network.foodsharing.oauth.domain.admission.Verdict;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.registration.HistoryEntry;

/** A client as it admitted members until an admin changed it. */
public record FormerClient(Client client, Instant until) {
  /** The forms that it has had from that revision on. The history is newest first. */
  public static List<FormerClient> since(int revision, Client present, List<HistoryEntry> history) {
    List<FormerClient> former = new ArrayList<>();
    Client client = present;
    for (HistoryEntry entry :
        history.stream()
            .dropWhile(entry -> !entry.at().equals(present.revision().updatedAt()))
            .limit(Math.max(0, present.revision().number() - revision))
            .toList()) {
      Client before = entry.undo(client);
      if (!Admission.judgesAlike(before, client)) {
        former.add(new FormerClient(before, entry.at()));
      }
      client = before;
    }
    return former;
  }

  /** Whether the grant was last used under it, and today's rows would still do for it. */
  public boolean explainsLoss(Grant grant, Optional<Member> member, Admission admission) {
    return !grant.progress().lastUsedAt().isAfter(until)
        && admission.decide(client, member, grant.authentication().passwordStamp(), grant.groups())
            instanceof Verdict.Admitted;
  }
}
