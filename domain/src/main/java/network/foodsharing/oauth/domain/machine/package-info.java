/** Clients that call APIs in their own name (RFC 6749 §4.4). */
package network.foodsharing.oauth.domain.machine;
