package network.foodsharing.oauth.domain.keypair;

/** Why an assertion or a signed request object is not taken. */
public enum JwtRefusal {
  SIGNATURE("signature"),
  OTHER_KIND("typ"),
  ISSUER("iss"),
  SUBJECT("sub"),
  CLIENT_ID("client_id"),
  AUDIENCE("aud"),
  EXPIRED("exp"),
  LIFETIME("exp"),
  NOT_YET_VALID("iat, nbf"),
  NO_ID("jti"),
  REPLAYED("jti"),
  NESTED("request, request_uri");

  private final String part;

  JwtRefusal(String part) {
    this.part = part;
  }

  /** The part of the JWT that is at fault. */
  public String part() {
    return part;
  }
}
