/** The logout endpoint and its pages. */
package network.foodsharing.oauth.web.logout;
