/** The pages on which a member signs a device in. */
package network.foodsharing.oauth.web.device;
