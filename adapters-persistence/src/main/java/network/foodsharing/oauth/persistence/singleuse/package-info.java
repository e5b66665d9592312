/** What works once, in one table. */
package network.foodsharing.oauth.persistence.singleuse;
