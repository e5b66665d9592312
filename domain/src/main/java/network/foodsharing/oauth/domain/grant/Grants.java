package network.foodsharing.oauth.domain.grant;

import java.util.Optional;

/** The stored grants. Single use rests on {@link #advance} alone, so it holds across nodes. */
public interface Grants {
  Optional<Grant> find(GrantId id);

  void add(Grant grant);

  /**
   * Stores the next generation. Returns false if another request advanced or ended the grant first.
   */
  boolean advance(Grant next);

  /** Stores a grant's end, whatever generation it has reached meanwhile. */
  void end(Grant ended);
}
