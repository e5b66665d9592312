/** The admin API, with the routes and field names of the PHP server. */
package network.foodsharing.oauth.rest.admin;
