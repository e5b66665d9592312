package network.foodsharing.oauth.application.authorize;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.application.authorize.AuthorizationError.Reason;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.application.signin.SignedIn;
import network.foodsharing.oauth.domain.admission.Admission;
import network.foodsharing.oauth.domain.admission.Denial;
import network.foodsharing.oauth.domain.admission.Verdict;
import network.foodsharing.oauth.domain.grant.AuthorizationCode;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.grant.Grants;
import network.foodsharing.oauth.domain.grant.Lifetimes;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.region.RegionTree;
import network.foodsharing.oauth.domain.region.Regions;

/** The steps between a checked request and a code: the login, admission, and asking for consent. */
public final class Gate {
  private final Requests requests;
  private final Admission admission;
  private final Regions regions;
  private final Grants grants;
  private final Lifetimes lifetimes;
  private final SecurityLog log;
  private final Clock clock;

  public Gate(
      Requests requests,
      Admission admission,
      Regions regions,
      Grants grants,
      Lifetimes lifetimes,
      SecurityLog log,
      Clock clock) {
    this.log = log;
    this.requests = requests;
    this.admission = admission;
    this.regions = regions;
    this.grants = grants;
    this.lifetimes = lifetimes;
    this.clock = clock;
  }

  /** Returns the login if it will do and its member is admitted, and rejects otherwise. */
  SignedIn pass(CheckedRequest checked, Optional<SignedIn> visitor) {
    LoginDemands demands = checked.demands();
    SignedIn signedIn =
        visitor
            .filter(found -> demands.accept(found.login()))
            .orElseThrow(() -> signInNeeded(checked));
    if (!demands.accept(signedIn.member())) {
      // Whoever has just logged in as someone else is not asked again and again.
      throw demands.cameSince(signedIn.login()) ? loginRequired(checked) : signInNeeded(checked);
    }
    Verdict verdict =
        admission.decide(
            checked.client(),
            Optional.of(signedIn.member()),
            signedIn.login().authentication().passwordStamp());
    if (verdict instanceof Verdict.Denied denied) {
      log.record(
          SecurityLog.Event.ADMISSION_DENIED,
          denied.reason(),
          Optional.of(signedIn.member().id()),
          Optional.of(checked.client().id()));
      throw new Rejection(notAdmitted(checked, denied.reason(), signedIn));
    }
    return signedIn;
  }

  Outcome askConsent(CheckedRequest checked, SignedIn signedIn) {
    if (checked.demands().has(Prompt.NONE)) {
      return checked.fail(Reason.CONSENT_REQUIRED.error());
    }
    AuthorizationRequest request = checked.request();
    return new Outcome.ConsentNeeded(
        requests.ticket(request), checked.client(), checked.address(), request.scopes(), signedIn);
  }

  Outcome issueCode(CheckedRequest checked, SignedIn signedIn) {
    Instant now = clock.instant();
    AuthorizationRequest request = checked.request();
    AuthorizationCode code = AuthorizationCode.random(now);
    grants.add(
        Grant.issue(
            code,
            request.client(),
            signedIn.login().authentication(),
            request.scopes(),
            request.terms(),
            now,
            lifetimes));
    return new Outcome.ReturnCode(checked.address(), code);
  }

  private Rejection signInNeeded(CheckedRequest checked) {
    return checked.demands().has(Prompt.NONE)
        ? loginRequired(checked)
        : new Rejection(new Outcome.SignInNeeded(requests.ticket(checked.request())));
  }

  private static Rejection loginRequired(CheckedRequest checked) {
    return new Rejection(checked.address(), Reason.LOGIN_REQUIRED.error());
  }

  private Outcome notAdmitted(CheckedRequest checked, Denial denial, SignedIn signedIn) {
    Outcome.ReturnError wayBack = checked.fail(AuthorizationError.of(denial));
    if (checked.demands().has(Prompt.NONE)) {
      return wayBack;
    }
    Set<RegionId> required = checked.client().settings().regionPolicy().regions();
    RegionTree tree = regions.withAncestors(required);
    List<String> names = required.stream().map(tree::nameOf).toList();
    return new Outcome.NotAdmitted(
        requests.ticket(checked.request()), checked.client(), denial, names, wayBack, signedIn);
  }
}
