package network.foodsharing.oauth.domain.keypair;

import java.time.Instant;
import java.util.Optional;

/** An authorization request that a client has signed (RFC 9101). */
public record SignedRequestObject(ClientJwt jwt) {
  /** Its signature is checked apart from this. A claim that it leaves out is not missed. */
  public Optional<JwtRefusal> refusal(String clientId, String issuer, Instant now) {
    boolean isAssertion = !isWhole() && jwt.claim("sub").equals(Optional.of(clientId));
    if (isAssertion || jwt.isTypedOtherThan("oauth-authz-req+jwt")) {
      return Optional.of(JwtRefusal.OTHER_KIND);
    }
    if (!jwt.claim("client_id").orElse(clientId).equals(clientId)) {
      return Optional.of(JwtRefusal.CLIENT_ID);
    }
    if (!jwt.claim("iss").orElse(clientId).equals(clientId)) {
      return Optional.of(JwtRefusal.ISSUER);
    }
    if (jwt.claims().containsKey("aud") && !jwt.audience().contains(issuer)) {
      return Optional.of(JwtRefusal.AUDIENCE);
    }
    if (jwt.claim("request").or(() -> jwt.claim("request_uri")).isPresent()) {
      return Optional.of(JwtRefusal.NESTED);
    }
    return jwt.refusalForItsTimes(now);
  }

  /**
   * Beside a whole request nothing counts (RFC 9101 §6.3). One without a response type can only be
   * meant as a part, which OIDC Core §6.3.3 joins with the rest.
   */
  public boolean isWhole() {
    return jwt.claim("response_type").isPresent();
  }
}
