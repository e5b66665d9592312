package network.foodsharing.oauth.application.userinfo;

import java.util.Map;
import network.foodsharing.oauth.application.access.Bearer;
import network.foodsharing.oauth.domain.claim.Claim;
import network.foodsharing.oauth.domain.claim.ClaimValue;
import network.foodsharing.oauth.domain.claim.Disclosure;

/** The claims behind an access token (OIDC Core §5.3). */
public final class ReadUserinfo {
  private final Disclosure disclosure;

  public ReadUserinfo(Disclosure disclosure) {
    this.disclosure = disclosure;
  }

  public Map<Claim, ClaimValue> handle(Bearer bearer) {
    return disclosure.forUserinfo(
        bearer.member(), bearer.scopes(), bearer.settings(), bearer.groups());
  }
}
