package network.foodsharing.oauth.application.device;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.access.EndGrants;
import network.foodsharing.oauth.application.authorize.AdmitSignIn;
import network.foodsharing.oauth.application.signin.SignedIn;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.device.DeviceGrants;
import network.foodsharing.oauth.domain.grant.AuthorizationCode;
import network.foodsharing.oauth.domain.grant.Ending;
import network.foodsharing.oauth.domain.grant.Grants;
import network.foodsharing.oauth.domain.grant.Lifetimes;
import network.foodsharing.oauth.domain.session.Logins;

/** The steps between a posted user code and a device's grant: admission, and storing the grant. */
public final class DeviceApproval {
  private final AdmitSignIn admission;
  private final Grants grants;
  private final Logins logins;
  private final EndGrants end;
  private final Lifetimes lifetimes;

  public DeviceApproval(
      AdmitSignIn admission, Grants grants, Logins logins, EndGrants end, Lifetimes lifetimes) {
    this.admission = admission;
    this.grants = grants;
    this.logins = logins;
    this.end = end;
    this.lifetimes = lifetimes;
  }

  /** Nothing if the member is admitted. */
  Optional<DeviceOutcome> refusal(WaitingDevices.Found found, SignedIn signedIn) {
    Client client = found.client();
    return admission
        .denial(client, signedIn)
        .map(
            denied ->
                new DeviceOutcome.NotAdmitted(
                    client,
                    found.device().userCode(),
                    denied,
                    admission.requiredRegionNames(client)));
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
