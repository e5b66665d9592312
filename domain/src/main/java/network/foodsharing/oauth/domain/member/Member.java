package network.foodsharing.oauth.domain.member;

import network.foodsharing.oauth.domain.region.Memberships;

/** A member as the platform has them at this moment. The platform owns them; we only read. */
public record Member(
    MemberId id, Account account, Profile profile, Role role, Memberships regions) {
  /** The first name followed by the id. */
  public String username() {
    return profile.givenName().orElse("") + id;
  }

  public String displayName() {
    return profile.fullName().orElseGet(this::username);
  }
}
