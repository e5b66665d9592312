/** Metadata and public keys. */
package network.foodsharing.oauth.rest.discovery;
