/** Clients' recent failures. */
package network.foodsharing.oauth.persistence.failure;
