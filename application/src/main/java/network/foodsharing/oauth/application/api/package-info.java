/** Access tokens for APIs: asking for them, and introspecting them (RFC 8707, RFC 7662). */
package network.foodsharing.oauth.application.api;
