package network.foodsharing.oauth.application.dpop;

import network.foodsharing.oauth.application.authorize.AuthorizationError;
import network.foodsharing.oauth.application.authorize.AuthorizationExtension;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.dpop.KeyThumbprint;
import network.foodsharing.oauth.domain.grant.GrantConstraints;

/** Reads {@code dpop_jkt}, which binds a code to a key (RFC 9449 §10). */
public final class CodeBinding implements AuthorizationExtension {
  private static final String PARAMETER = "dpop_jkt";

  @Override
  public GrantConstraints addTo(GrantConstraints constraints, Client client, Parameters sent) {
    if (!sent.has(PARAMETER)) {
      return constraints;
    }
    String text =
        sent.get(PARAMETER)
            .orElseThrow(
                () ->
                    new AuthorizationExtension.Refusal(
                        AuthorizationError.Reason.REPEATED, PARAMETER));
    return constraints.boundTo(
        KeyThumbprint.parse(text)
            .orElseThrow(
                () ->
                    new AuthorizationExtension.Refusal(
                        AuthorizationError.Reason.MALFORMED, PARAMETER)));
  }
}
