/** The authorization endpoint, the consent page, and answers to apps. */
package network.foodsharing.oauth.web.authorize;
