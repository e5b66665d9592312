/** Files that only their owner may read. */
package network.foodsharing.oauth.persistence.file;
