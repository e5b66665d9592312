/** The resource parameter at the token endpoint, and introspection by APIs. */
package network.foodsharing.oauth.rest.api;
