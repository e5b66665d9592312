/** What stands between a socket and the resources: TLS, and limits on time and memory. */
package network.foodsharing.oauth.bootstrap.connection;
