/** One sign-in to one app: its code, its refresh tokens and its end. */
package network.foodsharing.oauth.domain.grant;
