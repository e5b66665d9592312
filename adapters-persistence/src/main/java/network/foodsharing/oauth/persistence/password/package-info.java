/** The hash formats that PHP stores. */
package network.foodsharing.oauth.persistence.password;
