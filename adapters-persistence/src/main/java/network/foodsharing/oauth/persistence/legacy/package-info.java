/** The PHP server's tables, and our record of what became of their rows. */
package network.foodsharing.oauth.persistence.legacy;
