/** What the PHP server leaves us: clients, consents and refresh tokens. */
package network.foodsharing.oauth.domain.legacy;
