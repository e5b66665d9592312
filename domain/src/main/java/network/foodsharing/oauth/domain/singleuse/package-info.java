/** What works once across all nodes: assertions, proofs, pushed requests and device codes. */
package network.foodsharing.oauth.domain.singleuse;
