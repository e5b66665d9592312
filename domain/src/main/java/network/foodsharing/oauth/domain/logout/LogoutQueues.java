package network.foodsharing.oauth.domain.logout;

import java.time.Instant;
import java.util.List;
import network.foodsharing.oauth.domain.client.ClientId;

/** The outbox as queues. No look at them costs more because they are long. */
public interface LogoutQueues {
  List<LogoutNotice> newestOfEach();

  /** The newest first, whether or not they are due. */
  List<LogoutNotice> newest(LogoutQueue queue, int limit);

  /** Those first that have been due for longest. */
  List<LogoutNotice> due(LogoutQueue queue, Instant now, int limit);

  /** Returns whether there were any. The failure is noted on those that were never tried. */
  boolean giveUp(LogoutQueue queue, Instant createdUpTo, String failure);

  /** Makes the client's notices due now that would be due only after that time. */
  void bringForward(ClientId client, Instant dueAfter, Instant now);
}
