/** Tokens that are bound to a key of the app (RFC 9449). */
package network.foodsharing.oauth.domain.dpop;
