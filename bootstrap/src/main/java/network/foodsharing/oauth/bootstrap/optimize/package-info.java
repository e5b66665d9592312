/** Shortens the start, with an archive of classes that the JVM has already read and checked. */
package network.foodsharing.oauth.bootstrap.optimize;
