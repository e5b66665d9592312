/** The demo's members and clients. */
package network.foodsharing.oauth.bootstrap.demo;
