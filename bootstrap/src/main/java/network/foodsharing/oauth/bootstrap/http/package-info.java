/** What applies to every request, whichever adapter answers it. */
package network.foodsharing.oauth.bootstrap.http;
