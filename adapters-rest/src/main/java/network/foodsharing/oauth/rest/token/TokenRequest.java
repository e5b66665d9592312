package network.foodsharing.oauth.rest.token;

import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.application.token.TokenTerms;
import network.foodsharing.oauth.domain.client.Client;

/** A request at the token endpoint, by a client that has authenticated and has the grant type. */
public record TokenRequest(CallingClient caller, Parameters form, TokenTerms terms) {
  public Client client() {
    return caller.client();
  }
}
