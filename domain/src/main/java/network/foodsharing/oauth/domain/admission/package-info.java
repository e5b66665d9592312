/** The one question: may this member use this client now? */
package network.foodsharing.oauth.domain.admission;
