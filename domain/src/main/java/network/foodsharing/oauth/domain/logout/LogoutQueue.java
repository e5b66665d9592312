package network.foodsharing.oauth.domain.logout;

import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.RedirectUri;

/**
 * The waiting notices that were made for one client and one URI. So what is left of a deleted
 * client does not stand in the way of a namesake that listens elsewhere.
 */
public record LogoutQueue(ClientId client, RedirectUri uri) {}
