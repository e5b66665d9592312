/** Random values, their digests, and comparisons that take constant time. */
package network.foodsharing.oauth.domain.secret;
