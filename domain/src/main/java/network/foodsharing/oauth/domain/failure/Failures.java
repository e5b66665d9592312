package network.foodsharing.oauth.domain.failure;

import java.time.Instant;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;

/** The stored failures. They go with their client. */
public interface Failures {
  RecentFailures of(ClientId client);

  /** Adds to those that are recent now, unless this client has been deleted meanwhile. */
  void add(Client client, RecentFailures more, Instant now);
}
