package network.foodsharing.oauth.domain.consent;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.member.MemberId;

/** The remembered consents: at most one per member and client. */
public interface Consents {
  Optional<Consent> find(MemberId member, ClientId client);

  void save(Consent consent);

  void remove(MemberId member, ClientId client);

  List<Consent> of(MemberId member);
}
