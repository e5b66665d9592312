/** Authenticator codes and backup codes. */
package network.foodsharing.oauth.domain.secondfactor;
