package network.foodsharing.oauth.application.device;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.authorize.AuthorizationError;
import network.foodsharing.oauth.application.authorize.AuthorizationError.Reason;
import network.foodsharing.oauth.application.authorize.AuthorizationExtension;
import network.foodsharing.oauth.application.port.FailureReports;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.device.DeviceAuthorization;
import network.foodsharing.oauth.domain.device.DeviceGrants;
import network.foodsharing.oauth.domain.device.UserCode;
import network.foodsharing.oauth.domain.failure.FailureKind;
import network.foodsharing.oauth.domain.grant.CodeTerms;
import network.foodsharing.oauth.domain.grant.GrantConstraints;
import network.foodsharing.oauth.domain.scope.Scope;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;

/** Gives a device its two codes (RFC 8628 §3.1, §3.2). */
public final class AuthorizeDevice {

  public sealed interface Result {}

  public record Started(Secret deviceCode, UserCode userCode) implements Result {}

  public record BadRequest(AuthorizationError error) implements Result {}

  public enum Refused implements Result {
    CLIENT_INACTIVE,
    TOO_MANY_WAITING
  }

  private final WaitingDevices devices;
  private final AuthorizationExtension extensions;
  private final FailureReports failures;
  private final Clock clock;

  public AuthorizeDevice(
      WaitingDevices devices,
      AuthorizationExtension extensions,
      FailureReports failures,
      Clock clock) {
    this.devices = devices;
    this.extensions = extensions;
    this.failures = failures;
    this.clock = clock;
  }

  /** {@code spelled} is the client's id as the caller wrote it. */
  public Result handle(Client client, ClientId spelled, Parameters sent, String address) {
    if (!client.isActive()) {
      return Refused.CLIENT_INACTIVE;
    }
    if (!client.mayUse(GrantType.DEVICE_CODE)) {
      failures.report(client, FailureKind.GRANT_TYPE_NOT_ALLOWED, GrantType.DEVICE_CODE.value());
      return new BadRequest(new AuthorizationError(Reason.GRANT_TYPE_NOT_ALLOWED, ""));
    }
    Scopes scopes =
        Scopes.parse(sent.get("scope").orElse("")).heededUnder(client.settings().scopes());
    Optional<AuthorizationError> flaw =
        flawOfForm(client, sent).or(() -> flawOfScopes(client, scopes, sent));
    if (flaw.isPresent()) {
      return new BadRequest(flaw.get());
    }
    try {
      GrantConstraints constraints = extensions.addTo(GrantConstraints.NONE, client, sent);
      return start(
          client,
          scopes,
          DeviceGrants.terms(client, spelled, sent.get("nonce"), constraints),
          address);
    } catch (AuthorizationExtension.Refusal refusal) {
      return new BadRequest(refusal.error());
    }
  }

  private Optional<AuthorizationError> flawOfForm(Client client, Parameters sent) {
    Optional<AuthorizationError> flaw =
        sent.get("nonce").isPresent() && sent.upTo(Parameters.MAX_NONCE, "nonce").isEmpty()
            ? Optional.of(
                new AuthorizationError(
                    Reason.TOO_LONG, "nonce", Integer.toString(Parameters.MAX_NONCE)))
            : sent.repeatedAmong(List.of("scope", "nonce"))
                .map(name -> new AuthorizationError(Reason.REPEATED, name));
    flaw.ifPresent(error -> failures.report(client, FailureKind.BAD_PARAMETER, error.parameter()));
    return flaw;
  }

  private Optional<AuthorizationError> flawOfScopes(Client client, Scopes scopes, Parameters sent) {
    if (!scopes.has(Scope.OPENID) && client.needsOpenId()) {
      failures.report(client, FailureKind.OPENID_MISSING, sent.get("scope").orElse(""));
      return Optional.of(new AuthorizationError(Reason.OPENID_REQUIRED, "scope"));
    }
    if (!client.mayAskFor(scopes)) {
      String beyond = scopes.beyond(client.settings().scopes()).text();
      failures.report(client, FailureKind.SCOPE_NOT_ALLOWED, beyond);
      return Optional.of(new AuthorizationError(Reason.SCOPE_NOT_ALLOWED, "scope", beyond));
    }
    return Optional.empty();
  }

  private Result start(Client client, Scopes scopes, CodeTerms terms, String address) {
    Secret deviceCode = Secret.random();
    DeviceAuthorization device = DeviceAuthorization.begin(scopes, terms);
    return switch (devices.add(deviceCode, device, client, address, clock.instant())) {
      case ADDED -> new Started(deviceCode, device.userCode());
      case TAKEN -> start(client, scopes, terms, address);
      case TOO_MANY -> Refused.TOO_MANY_WAITING;
    };
  }
}
