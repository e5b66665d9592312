/** The groups that an app is told a member is in. */
package network.foodsharing.oauth.domain.group;
