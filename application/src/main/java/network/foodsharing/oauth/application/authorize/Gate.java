package network.foodsharing.oauth.application.authorize;

import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;
import network.foodsharing.oauth.application.authorize.AuthorizationError.Reason;
import network.foodsharing.oauth.application.brake.GuardCalls;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.application.signin.SignedIn;
import network.foodsharing.oauth.domain.admission.Admission;
import network.foodsharing.oauth.domain.admission.Verdict;
import network.foodsharing.oauth.domain.consent.Consent;
import network.foodsharing.oauth.domain.consent.LoginsWithConsents;
import network.foodsharing.oauth.domain.grant.AuthorizationCode;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.grant.Grants;
import network.foodsharing.oauth.domain.grant.Lifetimes;
import network.foodsharing.oauth.domain.region.Regions;

/** The steps between a checked request and a code: the login, admission, and asking for consent. */
public final class Gate {
  private final Requests requests;
  private final AdmitSignIn admission;
  private final Grants grants;
  private final Lifetimes lifetimes;

  private final Clock clock;

  private final Optional<LoginsWithConsents> logins;

  /** Without the brake, and without a second look at the login and the consent. */
  @Deprecated
  public Gate(
      Requests requests,
      Admission admission,
      Regions regions,
      Grants grants,
      Lifetimes lifetimes,
      SecurityLog log,
      Clock clock) {
    this(
        requests,
        admission,
        regions,
        grants,
        lifetimes,
        log,
        clock,
        Optional.empty(),
        Optional.empty());
  }

  public Gate(
      Requests requests,
      Admission admission,
      Regions regions,
      Grants grants,
      Lifetimes lifetimes,
      SecurityLog log,
      Clock clock,
      Optional<LoginsWithConsents> logins,
      Optional<GuardCalls> brake) {
    this.logins = logins;

    this.requests = requests;
    this.admission = new AdmitSignIn(admission, regions, brake, log);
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
    Optional<Verdict.Denied> denied = admission.denial(checked.client(), signedIn);
    if (denied.isPresent()) {
      throw new Rejection(notAdmitted(checked, denied.get(), signedIn));
    }
    return signedIn;
  }

  Outcome askConsent(CheckedRequest checked, SignedIn signedIn) {
    if (checked.demands().has(Prompt.NONE)) {
      return checked.fail(Reason.CONSENT_REQUIRED.error());
    }
    AuthorizationRequest request = checked.request();
    return new Outcome.ConsentNeeded(
        requests.ticket(request),
        checked.client(),
        checked.address(),
        request.scopes(),
        signedIn,
        checked.apis());
  }

  /**
   * An ending takes away the login or the consent and then ends the grants, and this stores the
   * grant and then looks at both again. So one of the two sees the other. A code that is not handed
   * out is known to nobody, and expires.
   */
  Outcome issueCode(
      CheckedRequest checked, SignedIn signedIn, Predicate<Optional<Consent>> agrees) {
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
                lifetimes)
            .under(checked.client()));
    boolean stillAgreed =
        logins
            .map(stored -> agrees.test(consentIfStillLoggedIn(checked, signedIn, stored)))
            .orElse(true);
    if (!stillAgreed) {
      return askConsent(checked, signedIn);
    }
    return new Outcome.ReturnCode(
        checked.address(), requests.codeFor(checked, signedIn.login().id(), code));
  }

  private Optional<Consent> consentIfStillLoggedIn(
      CheckedRequest checked, SignedIn signedIn, LoginsWithConsents stored) {
    return stored
        .findWithConsent(signedIn.login().id(), checked.client().id())
        .filter(found -> found.login().holdsFor(signedIn.member(), clock.instant()))
        .orElseThrow(() -> signInNeeded(checked))
        .consent();
  }

  private Rejection signInNeeded(CheckedRequest checked) {
    return checked.demands().has(Prompt.NONE)
        ? loginRequired(checked)
        : new Rejection(new Outcome.SignInNeeded(requests.ticket(checked.request())));
  }

  private static Rejection loginRequired(CheckedRequest checked) {
    return new Rejection(checked.address(), Reason.LOGIN_REQUIRED.error());
  }

  private Outcome notAdmitted(CheckedRequest checked, Verdict.Denied denied, SignedIn signedIn) {
    Outcome.ReturnError wayBack = checked.fail(AuthorizationError.of(denied.reason()));
    if (checked.demands().has(Prompt.NONE)) {
      return wayBack;
    }
    return new Outcome.NotAdmitted(
        requests.ticket(checked.request()),
        checked.client(),
        denied.reason(),
        admission.requiredRegionNames(checked.client()),
        wayBack,
        signedIn,
        denied.rule());
  }
}
