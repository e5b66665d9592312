/** Starts the whole server. */
package network.foodsharing.oauth.bootstrap.server;
