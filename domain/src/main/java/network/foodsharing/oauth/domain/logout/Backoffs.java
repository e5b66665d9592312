package network.foodsharing.oauth.domain.logout;

import java.util.List;
import java.util.Optional;

/** The endpoints that fail. Each write returns false if another lane or node was quicker. */
public interface Backoffs {
  List<Backoff> all();

  Optional<Backoff> find(LogoutEndpoint endpoint);

  boolean add(Backoff first);

  boolean replace(Backoff read, Backoff next);

  boolean remove(Backoff read);
}
