package network.foodsharing.oauth.web.authorize;

import java.util.List;
import network.foodsharing.oauth.application.authorize.AuthorizationError;

/** The words of an authorization error, for an endpoint that answers without a redirect. */
public record ErrorWords(String error, String description) {
  public static ErrorWords of(AuthorizationError error) {
    List<AuthorizationResponse.Field> fields = AuthorizationResponse.fieldsOf(error);
    return new ErrorWords(fields.get(0).value(), fields.get(1).value());
  }
}
