/** What an app may read about a member. */
package network.foodsharing.oauth.application.userinfo;
