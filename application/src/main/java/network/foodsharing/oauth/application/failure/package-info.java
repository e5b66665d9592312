/** Collects the mistakes in apps' set-up, and stores them for their admins. */
package network.foodsharing.oauth.application.failure;
