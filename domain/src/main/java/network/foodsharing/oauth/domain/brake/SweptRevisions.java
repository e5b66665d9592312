package network.foodsharing.oauth.domain.brake;

import network.foodsharing.oauth.domain.client.Client;

/** For each client, the last revision against which the sweep has held all of its grants. */
public interface SweptRevisions {
  int of(Client client);

  void record(Client client);
}
