/** Limits on guessing. */
package network.foodsharing.oauth.domain.throttle;
