package network.foodsharing.oauth.application.brake;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.admission.Admission;
import network.foodsharing.oauth.domain.admission.Denial;
import network.foodsharing.oauth.domain.brake.Absence;
import network.foodsharing.oauth.domain.brake.FormerClient;
import network.foodsharing.oauth.domain.brake.Tally;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.member.Members;

/** One look at some of a client's grants: who is signed in, and who is denied for what. */
final class Census {
  /** Without an absence, the loss is stated outright. */
  record Loss(GrantId grant, MemberId member, Optional<Absence> absence) {}

  private final Client client;
  private final List<FormerClient> former;
  private final Members members;
  private final Admission admission;
  private final Instant now;
  private final Set<MemberId> signedIn = new HashSet<>();
  private final Set<MemberId> denied = new HashSet<>();
  private final List<Loss> losses = new ArrayList<>();

  Census(
      Client client, List<FormerClient> former, Members members, Admission admission, Instant now) {
    this.client = client;
    this.former = former;
    this.members = members;
    this.admission = admission;
    this.now = now;
  }

  /** Their members are read in one statement, and so as they all were at one moment. */
  void add(List<Grant> grants) {
    Map<MemberId, Member> found =
        members.findAll(grants.stream().map(Grant::member).collect(toSet()));
    grants.stream()
        .filter(Grant::isOpen)
        .distinct()
        .forEach(grant -> add(grant, Optional.ofNullable(found.get(grant.member()))));
  }

  List<Loss> losses() {
    return losses;
  }

  Tally tally() {
    return new Tally(denied.size(), signedIn.size());
  }

  private void add(Grant grant, Optional<Member> member) {
    Optional<Denial> denial = admission.decide(client, member, grant).loss();
    Optional<Absence> absence =
        denial
            .flatMap(reason -> Absence.behind(reason, client.settings().regionPolicy()))
            .map(
                found ->
                    former.stream().anyMatch(old -> old.explainsLoss(grant, member, admission))
                        ? found.afterChange()
                        : found);
    denial.ifPresent(reason -> losses.add(new Loss(grant.id(), grant.member(), absence)));
    if (grant.isLive(client, now)) {
      signedIn.add(grant.member());
      absence.filter(Absence::counts).ifPresent(counted -> denied.add(grant.member()));
    }
  }
}
