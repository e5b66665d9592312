/** Reads the APIs. */
package network.foodsharing.oauth.persistence.api;
