/** Client authentication by private_key_jwt. */
package network.foodsharing.oauth.rest.keypair;
