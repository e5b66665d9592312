/** Consents in MariaDB. */
package network.foodsharing.oauth.persistence.consent;
