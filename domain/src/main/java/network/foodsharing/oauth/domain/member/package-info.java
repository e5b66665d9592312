/** Members as the platform keeps them, and its rules for logging in. */
package network.foodsharing.oauth.domain.member;
