package network.foodsharing.oauth.domain.brake;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import network.foodsharing.oauth.domain.member.MemberId;

/** Since when members of whom we keep something have had no row on the platform. */
public interface AbsentMembers {
  /**
   * Notes the absent ones among those that were looked for, and drops the notes on the others.
   * Returns since when each has been absent.
   */
  Map<MemberId, Instant> note(List<MemberId> lookedFor, Set<MemberId> absent, Instant now);
}
