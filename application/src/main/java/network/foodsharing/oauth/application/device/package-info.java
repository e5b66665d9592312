/** A device's sign-in: its request, the member's decision, and its polls (RFC 8628). */
package network.foodsharing.oauth.application.device;
