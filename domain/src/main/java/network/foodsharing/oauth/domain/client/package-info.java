/** Registered apps: who they are, where members are sent back to, and what they may ask for. */
package network.foodsharing.oauth.domain.client;
