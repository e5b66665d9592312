/** Terms that several parts of the protocol share. */
package network.foodsharing.oauth.application.protocol;
