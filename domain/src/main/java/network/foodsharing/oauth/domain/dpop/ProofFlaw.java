package network.foodsharing.oauth.domain.dpop;

/** Why a request does not prove that its sender holds a key (RFC 9449 §4.3). */
public enum ProofFlaw {
  MISSING("DPoP"),
  SEVERAL("DPoP"),
  /** In its form, its key or its signature. */
  MALFORMED("DPoP"),
  OTHER_METHOD("htm"),
  OTHER_URL("htu"),
  OUT_OF_TIME("iat"),
  NOT_YET_VALID("nbf"),
  EXPIRED("exp"),
  OTHER_TOKEN("ath"),
  OTHER_KEY("jwk"),
  USED("jti");

  private final String part;

  ProofFlaw(String part) {
    this.part = part;
  }

  /** The header or claim at fault. */
  public String part() {
    return part;
  }
}
