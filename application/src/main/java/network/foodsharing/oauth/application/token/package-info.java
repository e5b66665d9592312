/** Who a client is, and trading its codes and refresh tokens for tokens. */
package network.foodsharing.oauth.application.token;
