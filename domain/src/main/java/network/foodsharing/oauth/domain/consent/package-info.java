/** What a member has agreed to for good. */
package network.foodsharing.oauth.domain.consent;
