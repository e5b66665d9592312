package network.foodsharing.oauth.application.authorize;

import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;

/** Reads request objects that a client has signed. */
public interface SignedRequests {
  SignedRequests NONE = (text, client, spelledId) -> Optional.empty();

  /**
   * What a request object holds.
   *
   * @param isWhole whether the parameters beside it are to be ignored
   * @param fault the part for which it is refused; its members are then anyone's word
   */
  record Reading(Map<String, String> members, boolean isWhole, Optional<String> fault) {}

  /** Nothing if it is no signed JWT. */
  Optional<Reading> read(String text, Client client, String spelledId);
}
