package network.foodsharing.oauth.application.device;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.application.access.EndGrants;
import network.foodsharing.oauth.application.brake.GuardCalls;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.application.signin.SignedIn;
import network.foodsharing.oauth.domain.admission.Admission;
import network.foodsharing.oauth.domain.admission.Verdict;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.device.DeviceGrants;
import network.foodsharing.oauth.domain.grant.AuthorizationCode;
import network.foodsharing.oauth.domain.grant.Ending;
import network.foodsharing.oauth.domain.grant.Grants;
import network.foodsharing.oauth.domain.grant.Lifetimes;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.region.RegionTree;
import network.foodsharing.oauth.domain.region.Regions;
import network.foodsharing.oauth.domain.session.Logins;

/** The steps between a posted user code and a device's grant: admission, and storing the grant. */
public final class DeviceApproval {
  private final Regions regions;
  private final GuardCalls brake;
  private final Grants grants;
  private final Logins logins;
  private final EndGrants end;
  private final Lifetimes lifetimes;
  private final SecurityLog log;

  public DeviceApproval(
      Regions regions,
      GuardCalls brake,
      Grants grants,
      Logins logins,
      EndGrants end,
      Lifetimes lifetimes,
      SecurityLog log) {
    this.regions = regions;
    this.brake = brake;
    this.grants = grants;
    this.logins = logins;
    this.end = end;
    this.lifetimes = lifetimes;
    this.log = log;
  }

  /** Nothing if the member is admitted. */
  Optional<DeviceOutcome> refusal(WaitingDevices.Found found, SignedIn signedIn) {
    Client client = found.client();
    Member member = signedIn.member();
    Verdict verdict =
        new Admission(regions)
            .decide(client, Optional.of(member), signedIn.login().authentication().passwordStamp());
    if (!(verdict instanceof Verdict.Denied denied)) {
      return Optional.empty();
    }
    brake.requireCertain(
        verdict.loss().orElseThrow(() -> Unavailable.forUnknownSettings(client)),
        client,
        member.id());
    log.record(
        SecurityLog.Event.ADMISSION_DENIED,
        denied.reason(),
        Optional.of(member.id()),
        Optional.of(client.id()));
    Set<RegionId> required = client.settings().regionPolicy().regions();
    RegionTree tree = regions.withAncestors(required);
    return Optional.of(
        new DeviceOutcome.NotAdmitted(
            client,
            found.device().userCode(),
            denied,
            required.stream().map(tree::nameOf).toList()));
  }

  /**
   * Nothing if the login has ended. An ending takes away the login and then ends the grants, and
   * this stores the grant and then looks at the login again. So one of the two sees the other.
   */
  Optional<AuthorizationCode> grant(WaitingDevices.Found found, SignedIn signedIn, Instant now) {
    AuthorizationCode code = AuthorizationCode.random(now);
    grants.add(
        DeviceGrants.approve(
            found.device(),
            code,
            found.client(),
            signedIn.login().authentication(),
            now,
            found.waiting().request().expiresAt(),
            lifetimes));
    if (logins
        .find(signedIn.login().id())
        .filter(login -> login.holdsFor(signedIn.member(), now))
        .isEmpty()) {
      withdraw(code, found.client());
      return Optional.empty();
    }
    return Optional.of(code);
  }

  /** For a grant that no device will get, so that it does not show among the member's apps. */
  void withdraw(AuthorizationCode code, Client client) {
    end.these(List.of(code.grant()), client, Ending.REVOKED);
  }
}
