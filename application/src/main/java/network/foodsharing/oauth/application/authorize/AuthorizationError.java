package network.foodsharing.oauth.application.authorize;

import network.foodsharing.oauth.domain.admission.Denial;

/**
 * An error that goes back to the app.
 *
 * @param parameter the name of the parameter at fault, if one is; never a caller's text
 * @param subject the scopes or the limit that it is about, if any; never a caller's text either
 */
public record AuthorizationError(Reason reason, String parameter, String subject) {
  public AuthorizationError(Reason reason, String parameter) {
    this(reason, parameter, "");
  }

  AuthorizationError about(String other) {
    return new AuthorizationError(reason, parameter, other);
  }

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
    NOT_ADMITTED,
    SCOPE_SYNTAX,
    GRANT_TYPE_NOT_ALLOWED,
    INVALID_TARGET,
    PUSH_REQUIRED;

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
