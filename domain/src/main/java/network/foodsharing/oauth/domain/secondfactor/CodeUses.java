package network.foodsharing.oauth.domain.secondfactor;

import java.time.Duration;
import java.time.Instant;
import network.foodsharing.oauth.domain.member.MemberId;

/** What we remember about entered codes, for all nodes. */
public interface CodeUses {
  record Attempts(int count, Instant windowEnd) {}

  /** Counts one more attempt. If no window is open, it opens one of that length. */
  Attempts count(MemberId member, Instant now, Duration window);

  void forgetAttempts(MemberId member);

  /** Returns false if the member has used this step before. */
  boolean use(MemberId member, long step);
}
