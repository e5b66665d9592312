/** Telling apps that a member's sign-in has ended. */
package network.foodsharing.oauth.domain.logout;
