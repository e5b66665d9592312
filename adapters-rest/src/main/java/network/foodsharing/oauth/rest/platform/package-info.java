/** Our calls to the platform. */
package network.foodsharing.oauth.rest.platform;
