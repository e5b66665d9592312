package network.foodsharing.oauth.domain.member;

import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.region.RegionId;

/** Draws members from the platform, for a count that would take too long one by one. */
public interface MemberSamples {
  /** Each of the population had the same chance to be drawn. */
  record Sample(Set<MemberId> drawn, long population) {}

  /**
   * About so many, from a population that holds at least all who are accepted in one of the regions
   * (or are its ambassadors). A population that is no larger is drawn whole.
   *
   * @param regions nothing for all members
   */
  Sample draw(Optional<Set<RegionId>> regions, boolean ambassadorsOnly, int size);
}
