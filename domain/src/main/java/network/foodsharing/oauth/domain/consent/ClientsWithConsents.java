package network.foodsharing.oauth.domain.consent;

import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.member.MemberId;

/** Reads a client and a member's consent to it, in one round trip. */
public interface ClientsWithConsents {
  record Found(Client client, Optional<Consent> consent) {}

  /** For those who read the two one by one. */
  ClientsWithConsents NONE = (client, member) -> Optional.empty();

  Optional<Found> findWithConsent(ClientId client, MemberId member);
}
