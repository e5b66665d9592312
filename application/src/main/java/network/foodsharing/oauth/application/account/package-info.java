/** What a member sees of their own apps, and does about them. */
package network.foodsharing.oauth.application.account;
