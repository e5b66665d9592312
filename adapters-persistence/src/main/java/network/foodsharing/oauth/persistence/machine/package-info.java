/** The revoked tokens of machines. */
package network.foodsharing.oauth.persistence.machine;
