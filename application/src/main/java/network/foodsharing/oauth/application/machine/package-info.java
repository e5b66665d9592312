/** Issuing, introspecting and revoking the tokens of machines. */
package network.foodsharing.oauth.application.machine;
