/** A member's connected apps. */
package network.foodsharing.oauth.web.account;
