/** What the admin port tells: liveness, readiness, and metrics for Prometheus. */
package network.foodsharing.oauth.bootstrap.monitoring;
