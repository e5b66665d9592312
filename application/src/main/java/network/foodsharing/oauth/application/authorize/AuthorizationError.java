package network.foodsharing.oauth.application.authorize;

import network.foodsharing.oauth.domain.admission.Denial;

/**
 * An error that goes back to the app.
 *
 * @param parameter the name of the parameter at fault, if one is; never a caller's text
 */
public record AuthorizationError(Reason reason, String parameter) {
  public enum Reason {
    MISSING,
    REPEATED,
    MALFORMED,
    TOO_LONG,
    UNSUPPORTED_RESPONSE_TYPE,
    UNUSABLE_REQUEST_OBJECT,
    REQUEST_URI,
    OPENID_REQUIRED,
    SCOPE_NOT_ALLOWED,
    CHALLENGE_REQUIRED,
    CHALLENGE_METHOD,
    LOGIN_REQUIRED,
    CONSENT_REQUIRED,
    CONSENT_DENIED,
    NOT_IN_REGIONS,
    NOT_ADMITTED;

    AuthorizationError at(String parameter) {
      return new AuthorizationError(this, parameter);
    }

    AuthorizationError error() {
      return at("");
    }
  }

  static AuthorizationError of(Denial denial) {
    return (denial.isAboutRegions() ? Reason.NOT_IN_REGIONS : Reason.NOT_ADMITTED).error();
  }
}
