/** The three files in the keys folder. */
package network.foodsharing.oauth.persistence.keyfile;
