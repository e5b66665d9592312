package network.foodsharing.oauth.web.security;

import jakarta.ws.rs.container.ContainerRequestContext;
import java.security.Principal;
import network.foodsharing.oauth.application.signin.SignedIn;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.web.page.SentParameters;

/** The member whose login cookie came with this request. */
public record Visitor(SignedIn signedIn) implements Principal {
  @Override
  public String getName() {
    return signedIn.member().id().toString();
  }

  /** Whether the posted form came from a page that was shown under this login. */
  public boolean sentForm(ContainerRequestContext request) {
    return formCarries(request, signedIn.login().formToken());
  }

  static boolean formCarries(ContainerRequestContext request, Secret token) {
    return SentParameters.form(request)
        .get("csrf")
        .map(Secret::new)
        .filter(token::matches)
        .isPresent();
  }
}
