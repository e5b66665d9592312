/** The formats of our tokens: JWT, JWE and JWKS. */
package network.foodsharing.oauth.rest.jose;
