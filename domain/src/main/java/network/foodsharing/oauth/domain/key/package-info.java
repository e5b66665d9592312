/** The public keys that tokens were signed with. */
package network.foodsharing.oauth.domain.key;
