/** Puts adapters and use cases together, by hand. */
package network.foodsharing.oauth.bootstrap.wiring;
