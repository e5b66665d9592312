package network.foodsharing.oauth.application.api;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import network.foodsharing.oauth.application.authorize.AuthorizationError;
import network.foodsharing.oauth.application.authorize.AuthorizationExtension;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.domain.api.Api;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.grant.GrantConstraints;

/** Reads {@code resource} from a request for authorization (RFC 8707 §2.1). */
public record ResourceIndicators(FindApis apis) implements AuthorizationExtension {
  @Override
  public GrantConstraints addTo(GrantConstraints constraints, Client client, Parameters sent) {
    List<Api> named =
        apis.askedBy(client, FindApis.resourcesIn(sent, client))
            .orElseThrow(
                () ->
                    new AuthorizationExtension.Refusal(
                        AuthorizationError.Reason.INVALID_TARGET, "resource"));
    return constraints.withApis(named.stream().map(Api::id).collect(toSet()));
  }
}
