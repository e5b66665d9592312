/** What an app learns about a member under each scope. */
package network.foodsharing.oauth.domain.claim;
