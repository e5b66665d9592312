package network.foodsharing.oauth.application.dpop;

import network.foodsharing.oauth.domain.dpop.ProofFlaw;

/** A request without a good proof. It has been logged and reported. */
public final class ProofRefused extends RuntimeException {
  private final ProofFlaw flaw;

  ProofRefused(ProofFlaw flaw) {
    super(null, null, false, false);
    this.flaw = flaw;
  }

  public ProofFlaw flaw() {
    return flaw;
  }
}
