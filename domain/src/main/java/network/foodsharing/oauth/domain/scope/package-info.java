/** What an app may ask for. */
package network.foodsharing.oauth.domain.scope;
