package network.foodsharing.oauth.application.access;

import network.foodsharing.oauth.domain.admission.Admission;
import network.foodsharing.oauth.domain.admission.Verdict;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.grant.Ending;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.grant.Grants;
import network.foodsharing.oauth.domain.member.Members;

/** Asks anew whether a grant's member may use its client, and ends the grant if not. */
public final class AccessCheck {
  private final Admission admission;
  private final Members members;
  private final Grants grants;

  public AccessCheck(Admission admission, Members members, Grants grants) {
    this.admission = admission;
    this.members = members;
    this.grants = grants;
  }

  public Verdict handle(Grant grant, Client client) {
    Verdict verdict =
        admission.decide(client, members.find(grant.member()), grant.authentication());
    if (verdict instanceof Verdict.Denied) {
      grants.end(grant.end(Ending.ACCESS_LOST));
    }
    return verdict;
  }
}
