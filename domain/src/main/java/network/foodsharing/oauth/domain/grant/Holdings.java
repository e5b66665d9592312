package network.foodsharing.oauth.domain.grant;

import java.util.Optional;

/** Reads all that a decision on a grant needs at once, which spares round trips. */
public interface Holdings {
  Optional<Holding> find(GrantId id);
}
