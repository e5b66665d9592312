package network.foodsharing.oauth.application.singleuse;

import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.application.port.FailureReports;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.failure.FailureKind;
import network.foodsharing.oauth.domain.singleuse.SingleUses;
import network.foodsharing.oauth.domain.singleuse.WaitingLimit;
import network.foodsharing.oauth.domain.singleuse.WaitingRequest;

/** Stores a request within the limit, and tells the log and the client's admins of a refusal. */
public final class KeepWaiting {
  private final WaitingLimit limit;
  private final SecurityLog log;
  private final FailureReports failures;

  public KeepWaiting(SingleUses store, SecurityLog log, FailureReports failures) {
    this.limit = new WaitingLimit(store);
    this.log = log;
    this.failures = failures;
  }

  public WaitingLimit.Result handle(WaitingRequest request, Client client, Instant now) {
    WaitingLimit.Result result = limit.add(request, client, now);
    if (result == WaitingLimit.Result.TOO_MANY) {
      log.record(
          SecurityLog.Event.WAITING_LIMITED,
          Optional.empty(),
          Optional.empty(),
          Optional.of(client.id()));
      failures.report(client, FailureKind.TOO_MANY_WAITING, "");
    }
    return result;
  }
}
