/** APIs that access tokens can be addressed to (RFC 8707). */
package network.foodsharing.oauth.domain.api;
