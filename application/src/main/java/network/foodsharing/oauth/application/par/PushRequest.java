package network.foodsharing.oauth.application.par;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.application.authorize.AuthorizationError;
import network.foodsharing.oauth.application.authorize.AuthorizationError.Reason;
import network.foodsharing.oauth.application.authorize.AuthorizationExtension;
import network.foodsharing.oauth.application.authorize.AuthorizationRequest;
import network.foodsharing.oauth.application.authorize.RequestReader;
import network.foodsharing.oauth.application.port.FailureReports;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.application.singleuse.KeepWaiting;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.failure.FailureKind;
import network.foodsharing.oauth.domain.par.PushedRequest;
import network.foodsharing.oauth.domain.par.RequestUri;
import network.foodsharing.oauth.domain.singleuse.WaitingLimit;

/** Checks an authorization request there and then, and keeps it for the browser (RFC 9126 §2). */
public final class PushRequest {
  public sealed interface Result {}

  public record Pushed(RequestUri uri, Duration lifetime) implements Result {}

  /** With the error that the authorization endpoint would have sent back. */
  public record Flawed(AuthorizationError error) implements Result {}

  public enum Refused implements Result {
    INACTIVE_CLIENT,
    NESTED_REQUEST_URI,
    INVALID_REDIRECT_URI,
    TOO_MANY_WAITING
  }

  private final RequestReader reader;
  private final Seal<AuthorizationRequest> seal;
  private final KeepWaiting keep;
  private final FailureReports failures;
  private final Clock clock;

  public PushRequest(
      RequestReader reader,
      Seal<AuthorizationRequest> seal,
      KeepWaiting keep,
      FailureReports failures,
      Clock clock) {
    this.reader = reader;
    this.seal = seal;
    this.keep = keep;
    this.failures = failures;
    this.clock = clock;
  }

  /** {@code headers} adds what came outside the parameters. */
  public Result handle(
      Client client, Parameters sent, AuthorizationExtension headers, String address) {
    if (!client.isActive()) {
      return Refused.INACTIVE_CLIENT;
    }
    if (sent.has("request_uri")) {
      failures.report(client, FailureKind.BAD_PARAMETER, "request_uri");
      return Refused.NESTED_REQUEST_URI;
    }
    return reader.check(
        client, sent, headers, request -> keep(request, client, address), PushRequest::refusal);
  }

  private Result keep(AuthorizationRequest request, Client client, String address) {
    Instant now = clock.instant();
    RequestUri uri = RequestUri.random();
    PushedRequest pushed =
        PushedRequest.of(uri, client, address, seal.seal(request.waitingUnder(uri.key())), now);
    return keep.handle(pushed.waiting(), client, now) == WaitingLimit.Result.ADDED
        ? new Pushed(uri, PushedRequest.UNTIL_OPENED)
        : Refused.TOO_MANY_WAITING;
  }

  private static Result refusal(Optional<AuthorizationError> error) {
    return error.map(PushRequest::flawed).orElse(Refused.INVALID_REDIRECT_URI);
  }

  /** No error here may be about the member, who has not come yet (RFC 9126 §2.3). */
  private static Result flawed(AuthorizationError error) {
    return new Flawed(
        error.reason() == Reason.LOGIN_REQUIRED
            ? new AuthorizationError(Reason.MALFORMED, error.parameter())
            : error);
  }
}
