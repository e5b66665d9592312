/** Work that runs in the background. */
package network.foodsharing.oauth.bootstrap.jobs;
