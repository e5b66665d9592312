/** What the database knows about our keys. */
package network.foodsharing.oauth.persistence.key;
