package network.foodsharing.oauth.domain.secondfactor;

import network.foodsharing.oauth.domain.member.MemberId;

/** The time steps whose authenticator codes have been used, for all nodes. */
public interface UsedSteps {
  /** Returns false if the member has used this step before. */
  boolean use(MemberId member, long step);
}
