package network.foodsharing.oauth.domain.admission;

/** Why a member may not use a client. */
public enum Denial {
  CLIENT_INACTIVE,
  UNKNOWN_MEMBER,
  ACCOUNT_DELETED,
  NO_PASSWORD,
  ACCOUNT_UNCONFIRMED,
  PASSWORD_CHANGED,
  OUTSIDE_REGIONS,
  APPLICANT_ONLY,
  NOT_AMBASSADOR,
  /** It is active again, but the grant is from before. */
  CLIENT_WAS_INACTIVE,
  /** The client has a setting that might restrict. That says nothing about the member. */
  UNKNOWN_SETTING,
  /** An {@link AdmissionRule}, which the verdict names. */
  RULE,
  /** The same, for a rule that reads the member's regions. */
  RULE_ON_REGIONS;

  public boolean isAboutRegions() {
    return this == OUTSIDE_REGIONS || this == APPLICANT_ONLY || this == NOT_AMBASSADOR;
  }
}
