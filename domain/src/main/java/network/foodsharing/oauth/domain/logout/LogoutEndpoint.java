package network.foodsharing.oauth.domain.logout;

import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.RedirectUri;

/** Where a client's notices are sent. */
public record LogoutEndpoint(ClientId client, RedirectUri address) {}
