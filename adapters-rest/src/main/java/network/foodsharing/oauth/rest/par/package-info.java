/** The endpoint for pushed authorization requests. */
package network.foodsharing.oauth.rest.par;
