package network.foodsharing.oauth.application.account;

import network.foodsharing.oauth.application.access.EndGrants;
import network.foodsharing.oauth.application.signin.SignedIn;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.consent.Consents;
import network.foodsharing.oauth.domain.grant.Ending;

/** Withdraws a member's consent for an app, and ends its grants. */
public final class DisconnectApp {
  private final Consents consents;
  private final EndGrants end;

  public DisconnectApp(Consents consents, EndGrants end) {
    this.consents = consents;
    this.end = end;
  }

  public void handle(SignedIn signedIn, ClientId client) {
    // The consent goes first, so that the app cannot sign in again silently in between.
    consents.remove(signedIn.member().id(), client);
    end.ofMember(
        signedIn.member().id(), grant -> grant.client().equals(client), Ending.DISCONNECTED);
  }
}
