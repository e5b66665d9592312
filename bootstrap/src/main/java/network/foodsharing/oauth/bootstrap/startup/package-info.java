/** What has to be in place before the server listens, and is taken down after it. */
package network.foodsharing.oauth.bootstrap.startup;
