/** Which public keys vouch for our tokens. */
package network.foodsharing.oauth.application.keys;
