/** The client credentials grant, and introspection of its tokens. */
package network.foodsharing.oauth.rest.machine;
