/** What all JSON endpoints share: errors, forms and CORS. */
package network.foodsharing.oauth.rest.http;
