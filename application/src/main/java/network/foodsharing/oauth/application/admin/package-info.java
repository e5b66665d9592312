/** Managing clients. The pages and the API call the same use cases. */
package network.foodsharing.oauth.application.admin;
