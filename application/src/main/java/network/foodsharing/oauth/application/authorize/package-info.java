/** From an app's authorization request, through login and consent, to a code. */
package network.foodsharing.oauth.application.authorize;
