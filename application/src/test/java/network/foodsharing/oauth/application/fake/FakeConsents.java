package network.foodsharing.oauth.application.fake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.consent.Consent;
import network.foodsharing.oauth.domain.consent.Consents;
import network.foodsharing.oauth.domain.member.MemberId;

/** The remembered consents. */
public final class FakeConsents implements Consents {
  public final List<Consent> all = new ArrayList<>();

  @Override
  public Optional<Consent> find(MemberId member, ClientId client) {
    return of(member).stream().filter(consent -> consent.client().equals(client)).findFirst();
  }

  @Override
  public void save(Consent consent) {
    remove(consent.member(), consent.client());
    all.add(consent);
  }

  @Override
  public void remove(MemberId member, ClientId client) {
    find(member, client).ifPresent(all::remove);
  }

  @Override
  public List<Consent> of(MemberId member) {
    return all.stream().filter(consent -> consent.member().equals(member)).toList();
  }
}
