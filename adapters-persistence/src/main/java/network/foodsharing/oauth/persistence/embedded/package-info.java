/** A MariaDB server of our own, for the demo and for tests. */
package network.foodsharing.oauth.persistence.embedded;
