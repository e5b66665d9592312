/** What the brake remembers. */
package network.foodsharing.oauth.persistence.brake;
