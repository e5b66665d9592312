/** The login form. */
package network.foodsharing.oauth.web.signin;
