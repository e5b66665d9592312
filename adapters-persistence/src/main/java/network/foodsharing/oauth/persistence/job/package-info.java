/** Which node runs a background job, and when it was last done. */
package network.foodsharing.oauth.persistence.job;
