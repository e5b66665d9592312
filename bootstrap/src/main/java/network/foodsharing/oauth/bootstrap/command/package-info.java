/** The command line. */
package network.foodsharing.oauth.bootstrap.command;
