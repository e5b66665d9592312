package network.foodsharing.oauth.rest.userinfo;

import java.security.Principal;
import network.foodsharing.oauth.application.access.Bearer;

/** The caller whose access token was accepted for this request. */
public record TokenHolder(Bearer bearer) implements Principal {
  @Override
  public String getName() {
    return bearer.member().id().toString();
  }
}
