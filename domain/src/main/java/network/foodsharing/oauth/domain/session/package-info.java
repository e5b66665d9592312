/** A member's login in one browser. */
package network.foodsharing.oauth.domain.session;
