/** Importing from the PHP server. */
package network.foodsharing.oauth.application.legacy;
