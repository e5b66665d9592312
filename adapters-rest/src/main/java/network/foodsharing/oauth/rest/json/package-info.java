/** JSON as we read and write it. */
package network.foodsharing.oauth.rest.json;
