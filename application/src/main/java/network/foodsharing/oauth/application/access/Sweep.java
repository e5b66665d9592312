package network.foodsharing.oauth.application.access;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.domain.admission.Admission;
import network.foodsharing.oauth.domain.admission.Verdict;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.grant.Ending;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.grant.Grants;
import network.foodsharing.oauth.domain.grant.OpenGrant;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.domain.region.Regions;

/**
 * Ends lost access that no call has brought to light, by asking the admission question about every
 * grant. If the platform cannot be read, the fault ends the pass before any grant of that batch.
 */
public final class Sweep {
  private static final int BATCH = 2500;

  private final Grants grants;
  private final Clients clients;
  private final Members members;
  private final Regions regions;
  private final EndGrants end;

  public Sweep(Grants grants, Clients clients, Members members, Regions regions, EndGrants end) {
    this.grants = grants;
    this.clients = clients;
    this.members = members;
    this.regions = regions;
    this.end = end;
  }

  public void run() {
    List<OpenGrant> batch = grants.after(Optional.empty(), BATCH);
    if (batch.isEmpty()) {
      return;
    }
    Admission onSnapshot = new Admission(regions.all());
    while (!batch.isEmpty()) {
      check(batch, onSnapshot);
      batch = grants.after(Optional.of(batch.get(batch.size() - 1)), BATCH);
    }
  }

  /**
   * Everything that decides a denial is read after the grants, so a new grant never meets old
   * facts.
   */
  private void check(List<OpenGrant> batch, Admission onSnapshot) {
    Map<MemberId, Member> found =
        members.findAll(batch.stream().map(OpenGrant::member).collect(toSet()));
    Map<ClientId, List<OpenGrant>> byClient = batch.stream().collect(groupingBy(OpenGrant::client));
    Map<Client, List<GrantId>> lost = new HashMap<>();
    for (Client client : clients.all()) {
      List<GrantId> denied =
          byClient.getOrDefault(client.id(), List.of()).stream()
              .filter(
                  grant ->
                      denies(onSnapshot, client, found, grant)
                          && denies(new Admission(regions), client, found, grant))
              .map(OpenGrant::id)
              .toList();
      if (!denied.isEmpty()) {
        lost.put(client, denied);
      }
    }
    lost.forEach((client, ids) -> end.these(ids, client, Ending.ACCESS_LOST));
  }

  private static boolean denies(
      Admission admission, Client client, Map<MemberId, Member> members, OpenGrant grant) {
    return admission.decide(
            client, Optional.ofNullable(members.get(grant.member())), grant.passwordStamp())
        instanceof Verdict.Denied;
  }
}
