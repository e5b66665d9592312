/**
 * A client's public keys, and the assertions and request objects that it signs (RFC 7523, RFC
 * 9101).
 */
package network.foodsharing.oauth.domain.keypair;
