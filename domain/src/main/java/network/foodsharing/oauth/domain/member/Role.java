package network.foodsharing.oauth.domain.member;

/** The platform's roles, lowest first. */
public enum Role {
  FOODSHARER,
  FOODSAVER,
  STORE_MANAGER,
  AMBASSADOR,
  ORGA,
  SITE_ADMIN;

  public boolean isAtLeast(Role other) {
    return compareTo(other) >= 0;
  }
}
