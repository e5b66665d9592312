/** Asks the admission question about existing grants, and ends them. */
package network.foodsharing.oauth.application.access;
