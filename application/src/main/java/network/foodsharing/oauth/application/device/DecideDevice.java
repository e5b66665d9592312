package network.foodsharing.oauth.application.device;

import java.time.Clock;
import java.util.Optional;
import java.util.function.Function;
import network.foodsharing.oauth.application.device.DeviceOutcome.End;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.application.signin.SignedIn;
import network.foodsharing.oauth.domain.device.DeviceAuthorization;
import network.foodsharing.oauth.domain.grant.AuthorizationCode;
import network.foodsharing.oauth.domain.member.MemberId;

/**
 * Asks a member about a device, and carries out their answer. The code may be a stranger's, so no
 * consent spares the question, and none is remembered (RFC 8628 §5.4).
 */
public final class DecideDevice {
  private final WaitingDevices devices;
  private final Seal<DeviceTicket> tickets;
  private final DeviceApproval approval;
  private final SecurityLog log;
  private final Clock clock;

  public DecideDevice(
      WaitingDevices devices,
      Seal<DeviceTicket> tickets,
      DeviceApproval approval,
      SecurityLog log,
      Clock clock) {
    this.devices = devices;
    this.tickets = tickets;
    this.approval = approval;
    this.log = log;
    this.clock = clock;
  }

  public DeviceOutcome ask(String ticket, SignedIn signedIn) {
    return ifPending(
        ticket,
        signedIn,
        found -> approval.refusal(found, signedIn).orElseGet(() -> question(found)));
  }

  public DeviceOutcome approve(String ticket, SignedIn signedIn) {
    return ifPending(
        ticket,
        signedIn,
        found -> approval.refusal(found, signedIn).orElseGet(() -> grant(found, ticket, signedIn)));
  }

  /** Open to a member who is not admitted, too, so that their device stops waiting. */
  public DeviceOutcome deny(String ticket, SignedIn signedIn) {
    MemberId member = signedIn.member().id();
    return ifPending(
        ticket,
        signedIn,
        found -> {
          if (!devices.decide(found.waiting(), new DeviceAuthorization.Denied(member))) {
            return ask(ticket, signedIn);
          }
          log.record(SecurityLog.Event.DEVICE_DENIED, member, found.client().id());
          return End.DENIED;
        });
  }

  private DeviceOutcome grant(WaitingDevices.Found found, String ticket, SignedIn signedIn) {
    MemberId member = signedIn.member().id();
    Optional<AuthorizationCode> code = approval.grant(found, signedIn, clock.instant());
    if (code.isEmpty()) {
      return End.LOGGED_OUT;
    }
    if (!devices.decide(found.waiting(), new DeviceAuthorization.Approved(member, code.get()))) {
      approval.withdraw(code.get(), found.client());
      return ask(ticket, signedIn);
    }
    log.record(SecurityLog.Event.DEVICE_APPROVED, member, found.client().id());
    return End.APPROVED;
  }

  private DeviceOutcome ifPending(
      String ticket, SignedIn signedIn, Function<WaitingDevices.Found, DeviceOutcome> step) {
    MemberId member = signedIn.member().id();
    return tickets
        .open(ticket)
        .filter(opened -> opened.member().equals(member))
        .flatMap(opened -> devices.ofKey(opened.request(), clock.instant()))
        .map(
            found ->
                found.device().isPending()
                    ? step.apply(found)
                    : earlierAnswer(found.device().state(), member))
        .orElse(End.GONE);
  }

  private static DeviceOutcome question(WaitingDevices.Found found) {
    DeviceAuthorization device = found.device();
    return new DeviceOutcome.ConsentNeeded(
        found.client(), device.userCode(), device.scopes(), device.terms().constraints().apis());
  }

  /** After Back or a double click. */
  private static DeviceOutcome earlierAnswer(DeviceAuthorization.State state, MemberId member) {
    if (state instanceof DeviceAuthorization.Approved approved && approved.by().equals(member)) {
      return End.APPROVED;
    }
    return state.equals(new DeviceAuthorization.Denied(member)) ? End.DENIED : End.GONE;
  }
}
