/** The security log. */
package network.foodsharing.oauth.bootstrap.log;
