package network.foodsharing.oauth.application.authorize;

import java.util.Optional;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.application.signin.SignedIn;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.consent.Consent;
import network.foodsharing.oauth.domain.consent.Consents;
import network.foodsharing.oauth.domain.member.MemberId;

/** Takes an authorization request as far as it goes without the member (OIDC Core §3.1.2). */
public final class Authorize {
  private final Requests requests;
  private final Gate gate;
  private final Consents consents;

  public Authorize(Requests requests, Gate gate, Consents consents) {
    this.requests = requests;
    this.gate = gate;
    this.consents = consents;
  }

  public Outcome start(Parameters parameters, Optional<SignedIn> visitor) {
    return Rejection.or(() -> decide(requests.read(parameters), visitor));
  }

  /** Which of a POST's parameters are the request. */
  public Parameters posted(Parameters form, Parameters query) {
    return requests.ofPost(form, query);
  }

  /** For a request that came without cookies although the browser may have some. */
  public Outcome postpone(Parameters parameters) {
    return Rejection.or(
        () -> new Outcome.ResumeNeeded(requests.ticket(requests.read(parameters).request())));
  }

  public Outcome resume(String ticket, Optional<SignedIn> visitor) {
    return Rejection.or(() -> decide(requests.reopen(ticket), visitor));
  }

  private Outcome decide(CheckedRequest checked, Optional<SignedIn> visitor) {
    SignedIn signedIn = gate.pass(checked, visitor);
    if (checked.demands().has(Prompt.CONSENT)) {
      return gate.askConsent(checked, signedIn);
    }
    if (checked.client().skipsConsent()) {
      return withoutAsking(checked, signedIn);
    }
    return covers(consents.find(signedIn.member().id(), checked.client().id()), checked)
        ? gate.issueCode(checked, signedIn, consent -> covers(consent, checked))
        : gate.askConsent(checked, signedIn);
  }

  /**
   * The sign-in still rests on something that a disconnect takes away, even while it is in flight.
   */
  private Outcome withoutAsking(CheckedRequest checked, SignedIn signedIn) {
    MemberId member = signedIn.member().id();
    ClientId client = checked.client().id();
    if (consents.find(member, client).isEmpty()) {
      consents.save(Consent.skipped(member, client, checked.demands().askedAt()));
    }
    return gate.issueCode(checked, signedIn, Optional::isPresent);
  }

  private static boolean covers(Optional<Consent> remembered, CheckedRequest checked) {
    return remembered.filter(consent -> consent.covers(checked.request().scopes())).isPresent();
  }
}
