/** How a client setting is declared: its key, kind, default and check. */
package network.foodsharing.oauth.domain.setting;
