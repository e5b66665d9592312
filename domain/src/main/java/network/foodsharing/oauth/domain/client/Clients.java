package network.foodsharing.oauth.domain.client;

import java.util.List;
import java.util.Optional;

/** The registered clients. */
public interface Clients {
  Optional<Client> find(ClientId id);

  /** Newest first. */
  List<Client> all();

  /** Returns false if the id is taken, in any case. */
  boolean add(Client client);

  /** Returns false if the stored client is not the revision just before this one. */
  boolean replace(Client client);
}
