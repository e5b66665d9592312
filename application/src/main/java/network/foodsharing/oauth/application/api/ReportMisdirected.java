package network.foodsharing.oauth.application.api;

import network.foodsharing.oauth.application.port.AccessToken;
import network.foodsharing.oauth.application.port.FailureReports;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.failure.FailureKind;

/** Tells an app's admins that it takes its token for an API to userinfo. */
public record ReportMisdirected(Clients clients, FailureReports failures) {
  public void handle(AccessToken token) {
    String uri = token.constraints().audience().orElseThrow().uri().value();
    clients
        .find(token.client())
        .ifPresent(client -> failures.report(client, FailureKind.API_TOKEN_AT_USERINFO, uri));
  }
}
