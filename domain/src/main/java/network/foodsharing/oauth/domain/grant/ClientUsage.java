package network.foodsharing.oauth.domain.grant;

import java.time.Instant;
import java.util.Optional;

/** How much a client is used, as far as its stored grants tell. */
public record ClientUsage(long membersSignedIn, Optional<Instant> lastUse) {
  public static final ClientUsage NONE = new ClientUsage(0, Optional.empty());
}
