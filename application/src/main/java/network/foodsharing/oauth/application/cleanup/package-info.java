/** Keeping the tables from growing. */
package network.foodsharing.oauth.application.cleanup;
