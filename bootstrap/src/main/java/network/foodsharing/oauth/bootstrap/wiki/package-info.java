/** Sets up the wiki's client. */
package network.foodsharing.oauth.bootstrap.wiki;
