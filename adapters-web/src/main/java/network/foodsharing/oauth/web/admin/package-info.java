/** The pages on which Orga manages clients. */
package network.foodsharing.oauth.web.admin;
