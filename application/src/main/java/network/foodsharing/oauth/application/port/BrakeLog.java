package network.foodsharing.oauth.application.port;

import network.foodsharing.oauth.domain.brake.PlatformTable;
import network.foodsharing.oauth.domain.client.Client;

/** Tells the operator when the brake takes hold of members, and when it lets go. */
public interface BrakeLog {
  void held(Client client, PlatformTable table, long members);

  void released(Client client, int members);
}
