/** Our calls to apps. */
package network.foodsharing.oauth.rest.backchannel;
