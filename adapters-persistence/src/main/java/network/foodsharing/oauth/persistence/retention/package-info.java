/** Removing rows that are no longer needed. */
package network.foodsharing.oauth.persistence.retention;
