/** Signing in a device that has no browser (RFC 8628). */
package network.foodsharing.oauth.domain.device;
