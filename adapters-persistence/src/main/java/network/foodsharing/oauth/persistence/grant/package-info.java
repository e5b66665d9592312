/** Grants in MariaDB. */
package network.foodsharing.oauth.persistence.grant;
