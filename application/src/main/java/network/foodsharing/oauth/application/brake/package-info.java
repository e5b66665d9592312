/** Gathers what the brake goes by, and carries out what it says. */
package network.foodsharing.oauth.application.brake;
