/** Checks the proofs that bind tokens to a key of the app (RFC 9449). */
package network.foodsharing.oauth.application.dpop;
