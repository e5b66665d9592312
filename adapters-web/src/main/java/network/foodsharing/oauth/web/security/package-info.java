/** Cookies, and the binding of forms to a browser. */
package network.foodsharing.oauth.web.security;
