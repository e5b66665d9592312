/** Asks the admission question about existing grants. */
package network.foodsharing.oauth.application.access;
