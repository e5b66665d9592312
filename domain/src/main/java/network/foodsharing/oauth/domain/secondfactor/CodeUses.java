package network.foodsharing.oauth.domain.secondfactor;

import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.session.SessionId;

/** Which half login each recent code went to, for all nodes. */
public interface CodeUses {
  /** Until it is spent, a code is only reserved. */
  record Use(Digest half, boolean spent, Optional<SessionId> login) {}

  Optional<Use> find(Digest key);

  /** Whether {@link UsedSteps} has that step. */
  boolean hasUsed(MemberId member, long step);

  /** Takes the place of another reservation, but never of a use that is spent. */
  void reserve(EnteredCode code, Instant until);

  /** Returns whether the code is reserved or spent for this half login. */
  boolean spend(EnteredCode code);

  /** Returns false if it has opened another login. */
  boolean open(EnteredCode code, SessionId login);

  void forget(Digest key, Digest half);
}
