/** The page at the root, and the demo's own app. */
package network.foodsharing.oauth.web.landing;
