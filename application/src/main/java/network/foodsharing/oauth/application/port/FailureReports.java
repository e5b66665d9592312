package network.foodsharing.oauth.application.port;

import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.failure.FailureKind;

/** Takes note of a mistake in an app's set-up. It never waits for a database, and never fails. */
public interface FailureReports {
  FailureReports NONE = (client, kind, sent) -> {};

  /**
   * {@code sent} is the offending value as it came, or a parameter's name. Never pass a credential.
   */
  void report(Client client, FailureKind kind, String sent);
}
