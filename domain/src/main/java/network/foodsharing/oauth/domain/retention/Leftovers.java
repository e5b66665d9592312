package network.foodsharing.oauth.domain.retention;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.member.MemberId;

/** Removes what is no longer needed, in small batches. */
public interface Leftovers {
  void removeExpired(Retention retention);

  /** The next members of whom we keep something that does not expire, in the order of their ids. */
  List<MemberId> membersAfter(Optional<MemberId> last, int limit);

  /** Not their grants: the sweep ends those first, so that their apps are told. */
  void forget(List<MemberId> members);
}
