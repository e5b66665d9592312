package network.foodsharing.oauth.rest.dpop;

import network.foodsharing.oauth.domain.dpop.ProofFlaw;
import network.foodsharing.oauth.rest.http.OAuthError;
import network.foodsharing.oauth.rest.jose.JwtProofs;

/** The words for a proof that is refused. */
final class ProofErrors {
  private ProofErrors() {}

  static OAuthError of(int status, ProofFlaw flaw) {
    return new OAuthError(
        status,
        status == 401 && flaw == ProofFlaw.OTHER_KEY ? "invalid_token" : "invalid_dpop_proof",
        switch (flaw) {
          case MISSING -> "This request needs a proof in the header DPoP";
          case SEVERAL -> "Send one DPoP header only";
          case MALFORMED ->
              "The DPoP proof must be a JWT of typ dpop+jwt with jti, htm, htu and iat, signed by the public key in its jwk with one of "
                  + String.join(" ", JwtProofs.ALGORITHMS)
                  + "; an RSA key has 2048 to 8192 bits and an exponent of 65537 at most";
          case OTHER_METHOD -> "The htm of the DPoP proof is not the method of this request";
          case OTHER_URL ->
              "The htu of the DPoP proof must be the URL of this endpoint as discovery gives it";
          case OUT_OF_TIME ->
              "The iat of the DPoP proof must be within a minute of now; check the clock";
          case NOT_YET_VALID -> "The nbf of the DPoP proof lies in the future";
          case EXPIRED -> "The exp of the DPoP proof has passed";
          case OTHER_TOKEN ->
              "The ath of the DPoP proof must be the SHA-256 of the access token, in base64url";
          case OTHER_KEY ->
              "The key of the DPoP proof is not the one that the token or dpop_jkt names";
          case USED -> "The DPoP proof has been used; each needs a new jti";
        });
  }
}
