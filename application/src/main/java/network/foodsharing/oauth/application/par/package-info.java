/** Pushed authorization requests: taking one, and finding it again for the browser. */
package network.foodsharing.oauth.application.par;
