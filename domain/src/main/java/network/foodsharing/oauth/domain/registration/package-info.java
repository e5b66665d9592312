/** How clients are registered and changed: what may be entered, by whom, and its history. */
package network.foodsharing.oauth.domain.registration;
