package network.foodsharing.oauth.web.security;

import java.security.Principal;
import network.foodsharing.oauth.application.signin.SignedIn;

/** The member on a page that needs a login. */
public record LoggedIn(SignedIn signedIn) implements Principal {
  @Override
  public String getName() {
    return signedIn.member().id().toString();
  }
}
