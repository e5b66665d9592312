/** What all pages share: layout, language, headers and assets. */
package network.foodsharing.oauth.web.page;
