/** What the use cases need from adapters, beside the repositories. */
package network.foodsharing.oauth.application.port;
