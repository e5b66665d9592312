package network.foodsharing.oauth.application.access;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.brake.GuardCalls;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.admission.Admission;
import network.foodsharing.oauth.domain.admission.Denial;
import network.foodsharing.oauth.domain.admission.Verdict;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.grant.Ending;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.grant.GrantsWithMembers;
import network.foodsharing.oauth.domain.grant.Holding;
import network.foodsharing.oauth.domain.group.GroupMappings;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.domain.scope.Scope;
import network.foodsharing.oauth.domain.scope.Scopes;

/** Asks anew whether a grant's member may use its client, and ends the grant if not. */
public final class AccessCheck {
  private final Admission admission;
  private final Members members;
  private final EndGrants end;
  private final SecurityLog log;

  private final Optional<GuardCalls> brake;

  /** Without the brake, every denial ends its grant. */
  @Deprecated
  public AccessCheck(Admission admission, Members members, EndGrants end, SecurityLog log) {
    this(admission, members, end, log, Optional.empty());
  }

  public AccessCheck(
      Admission admission,
      Members members,
      EndGrants end,
      SecurityLog log,
      Optional<GuardCalls> brake) {
    this.admission = admission;
    this.members = members;
    this.end = end;
    this.log = log;
    this.brake = brake;
  }

  /** Before these scopes' claims go to an app. */
  public void requireClaimsKnown(Member member, Scopes scopes, Client client) {
    if (scopes.has(Scope.REGIONS)
        || (scopes.has(Scope.GROUPS) && client.get(GroupMappings.SETTING).readsRegions())) {
      brake.ifPresent(guard -> guard.requireRegionsKnown(member));
    }
  }

  public Verdict handle(Grant grant, Client client) {
    return handle(new Holding(grant, client, members.find(grant.member())));
  }

  public Verdict handle(GrantsWithMembers.Found found, Client client) {
    return found.member().isPresent()
        ? handle(new Holding(found.grant(), client, found.member()))
        : handle(found.grant(), client);
  }

  Verdict handle(Holding holding) {
    Grant grant = holding.grant();
    Client client = holding.client();
    Verdict verdict = admission.decide(client, holding.member(), grant);
    if (verdict instanceof Verdict.Denied denied) {
      Denial loss = verdict.loss().orElseThrow(() -> Unavailable.forUnknownSettings(client));
      // The client was read first, so the grant may have recorded a group that it has got since.
      if (loss.isAboutGroups() && !end.isCurrent(client)) {
        throw new Unavailable("The client's groups are changing");
      }
      brake.ifPresent(guard -> guard.requireCertain(loss, client, grant));
      log.record(
          SecurityLog.Event.ADMISSION_DENIED,
          denied.reason(),
          Optional.of(grant.member()),
          Optional.of(client.id()));
      end.these(List.of(grant.id()), client, Ending.ACCESS_LOST);
    } else if (grant.generation() == 0 && grant.recordsGroups(client)) {
      brake.ifPresent(guard -> guard.requireGroupsCertain(client, holding.member().orElseThrow()));
    }
    return verdict;
  }
}
