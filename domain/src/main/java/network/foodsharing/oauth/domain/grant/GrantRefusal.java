package network.foodsharing.oauth.domain.grant;

/** Why a grant yields no tokens. */
public enum GrantRefusal {
  /** Unknown, expired, used, ended or another client's: the caller is not told which. */
  INVALID_CODE,
  OTHER_REDIRECT_URI,
  MISSING_VERIFIER,
  WRONG_VERIFIER,
  UNEXPECTED_VERIFIER,
  /** As for codes, the caller is not told more. */
  INVALID_REFRESH_TOKEN,
  SCOPE_NOT_GRANTED,
  /** The code or refresh token is bound to a key, and the request has no proof by that key. */
  KEY_NOT_PROVEN,
  PROOF_USED,
  /** The authorization request did not name the API. */
  API_NOT_GRANTED,
  API_REFUSES_MEMBER
}
