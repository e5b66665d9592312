/** What the extensions share that leave a request waiting. */
package network.foodsharing.oauth.application.singleuse;
