/** Connections, faults and migrations. */
package network.foodsharing.oauth.persistence.database;
