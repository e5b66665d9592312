/** Pushed authorization requests (RFC 9126). */
package network.foodsharing.oauth.domain.par;
