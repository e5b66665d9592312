package network.foodsharing.oauth.domain.client;

import java.util.List;
import java.util.Optional;

/** The registered clients. */
public interface Clients {
  Optional<Client> find(ClientId id);

  /** Newest first. */
  List<Client> all();
}
