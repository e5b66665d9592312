package network.foodsharing.oauth.domain.brake;

import java.util.Set;

/** Tells which of the platform's tables have no row at this moment. */
public interface EmptyTables {
  Set<PlatformTable> find();
}
