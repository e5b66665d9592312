/** The platform's regions, and the policy that limits an app to some of them. */
package network.foodsharing.oauth.domain.region;
