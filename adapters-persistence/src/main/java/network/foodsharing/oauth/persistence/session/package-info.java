/** Logins in MariaDB. */
package network.foodsharing.oauth.persistence.session;
