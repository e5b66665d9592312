/** The platform's own tables, which we read. */
package network.foodsharing.oauth.persistence.platform;
