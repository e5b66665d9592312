/** Logging in, and recognizing a login by its cookie. */
package network.foodsharing.oauth.application.signin;
