/** How long things are kept. */
package network.foodsharing.oauth.domain.retention;
