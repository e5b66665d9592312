/** Mistakes in an app's set-up, as its requests show them, and how many of them a client keeps. */
package network.foodsharing.oauth.domain.failure;
