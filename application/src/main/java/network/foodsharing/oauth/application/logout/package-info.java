/** Logging out at an app's request or the member's, and telling the apps. */
package network.foodsharing.oauth.application.logout;
