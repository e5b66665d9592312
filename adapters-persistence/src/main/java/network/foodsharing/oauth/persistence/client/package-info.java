/** Clients in MariaDB. */
package network.foodsharing.oauth.persistence.client;
