/** Clients that sign: assertions in place of a secret, and request objects. */
package network.foodsharing.oauth.application.keypair;
