/** The endpoints that a device calls (RFC 8628). */
package network.foodsharing.oauth.rest.device;
