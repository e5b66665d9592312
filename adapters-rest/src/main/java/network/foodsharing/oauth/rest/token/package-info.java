/** The token endpoint, and how clients authenticate at it. */
package network.foodsharing.oauth.rest.token;
