/**
 * The brake, which doubts a loss of access that a restore of the platform would explain as well.
 */
package network.foodsharing.oauth.domain.brake;
