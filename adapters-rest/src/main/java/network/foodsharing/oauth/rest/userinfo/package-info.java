/** The userinfo endpoint, and bearer authentication. */
package network.foodsharing.oauth.rest.userinfo;
