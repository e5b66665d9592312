package network.foodsharing.oauth.domain.brake;

/** The platform's tables in which an absent row can take access away. */
public enum PlatformTable {
  MEMBERS,
  MEMBERSHIPS,
  AMBASSADORS,
  REGIONS;

  /** A small network may well have no ambassador. */
  boolean isNeverEmpty() {
    return this != AMBASSADORS;
  }
}
