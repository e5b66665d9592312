/** The DPoP header and the DPoP scheme (RFC 9449). */
package network.foodsharing.oauth.rest.dpop;
