package network.foodsharing.oauth.web.authorize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.application.authorize.AuthorizationError;
import network.foodsharing.oauth.application.authorize.Outcome;
import network.foodsharing.oauth.application.authorize.ResponseMode;
import network.foodsharing.oauth.application.authorize.ReturnAddress;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.web.page.Urls;

/** An answer to an app: as a link, or as the fields of a form that is posted to it. */
record AuthorizationResponse(String url, boolean posted, List<Field> fields) {
  record Field(String name, String value) {}

  static AuthorizationResponse of(Outcome.ReturnCode code, Issuer issuer) {
    return to(code.address(), List.of(new Field("code", code.code().text())), issuer);
  }

  static AuthorizationResponse of(Outcome.ReturnError failure, Issuer issuer) {
    return to(failure.address(), fieldsOf(failure.error()), issuer);
  }

  private static AuthorizationResponse to(
      ReturnAddress address, List<Field> content, Issuer issuer) {
    List<Field> fields = new ArrayList<>(content);
    address.state().ifPresent(state -> fields.add(new Field("state", state)));
    fields.add(new Field("iss", issuer.value()));
    if (address.mode() == ResponseMode.FORM_POST) {
      return new AuthorizationResponse(address.uri().value(), true, fields);
    }
    Map<String, String> query = new LinkedHashMap<>();
    fields.forEach(field -> query.put(field.name(), field.value()));
    String uri = address.uri().value();
    return new AuthorizationResponse(
        address.mode() == ResponseMode.FRAGMENT
            ? Urls.withFragment(uri, query)
            : Urls.with(uri, query),
        false,
        List.of());
  }

  static List<Field> fieldsOf(AuthorizationError error) {
    String parameter = error.parameter();
    return switch (error.reason()) {
      case MISSING -> error("invalid_request", "Missing parameter: " + parameter);
      case REPEATED -> error("invalid_request", "Repeated parameter: " + parameter);
      case MALFORMED ->
          error(
              "invalid_request", "Invalid value for parameter: " + parameter + expected(parameter));
      case TOO_LONG ->
          error(
              "invalid_request",
              "Parameter too long: " + parameter + "; the most characters are " + error.subject());
      case CHALLENGE_REQUIRED -> error("invalid_request", "Code challenge required");
      case CHALLENGE_METHOD ->
          error(
              "invalid_request",
              "The code_challenge_method must be S256, with the SHA-256 of the code_verifier as code_challenge");
      case UNSUPPORTED_RESPONSE_TYPE ->
          error("unsupported_response_type", "The response_type must be code");
      case UNUSABLE_REQUEST_OBJECT ->
          error(
              "invalid_request_object",
              error.subject().isEmpty()
                  ? "The request object must be a JWT for this client, unsigned or signed with a key in its jwks"
                  : "The request object must be signed with a key in this client's jwks, be current, and have the client_id as iss and the issuer as aud; check its "
                      + error.subject());
      case REQUEST_URI -> error("request_uri_not_supported", "Pass the parameters by value");
      case PUSH_REQUIRED ->
          error(
              "invalid_request",
              "This client must push its requests to the pushed_authorization_request_endpoint");
      case OPENID_REQUIRED -> error("invalid_scope", "The scope must include openid");
      case SCOPE_NOT_ALLOWED ->
          error("invalid_scope", "This client was not given these scopes: " + error.subject());
      case SCOPE_SYNTAX ->
          error(
              "invalid_scope",
              "Separate the scopes by spaces, not by commas or other signs; write openid and the others in lower case, without quotes, and URL-encode them only once");
      case GRANT_TYPE_NOT_ALLOWED ->
          error(
              "unauthorized_client",
              "This client may not use authorization_code; an admin can add it to its grant_types");
      case INVALID_TARGET ->
          error(
              "invalid_target",
              "Each resource must be an active API among this client's allowed_resources");
      case LOGIN_REQUIRED -> error("login_required", "The member has to log in");
      case CONSENT_REQUIRED -> error("consent_required", "The member has to consent");
      case CONSENT_DENIED -> error("access_denied", "The member declined");
      case NOT_IN_REGIONS -> error("access_denied", "User not in required regions");
      case NOT_ADMITTED -> error("access_denied", "The member may not use this client");
    };
  }

  private static String expected(String parameter) {
    return switch (parameter) {
      case "response_mode" -> "; use query, fragment or form_post";
      case "code_challenge" ->
          "; for S256 it is 43 characters of base64url, not hex, and without = padding";
      case "prompt" -> "; none cannot be combined with another value";
      case "max_age" -> "; it is a whole number of seconds";
      case "id_token_hint" -> "; it must be an ID token of this issuer, or be left out";
      case "claims" -> "; it must be a JSON object";
      default -> "";
    };
  }

  private static List<Field> error(String code, String description) {
    return List.of(new Field("error", code), new Field("error_description", description));
  }
}
