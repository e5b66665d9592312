/** Which secret or key a client has used, and whether that still works. */
package network.foodsharing.oauth.domain.credential;
