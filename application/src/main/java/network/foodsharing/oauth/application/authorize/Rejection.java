package network.foodsharing.oauth.application.authorize;

import java.util.function.Supplier;

/** Cuts the checking of a request short. It never leaves this package. */
final class Rejection extends RuntimeException {
  private final Outcome outcome;

  Rejection(Outcome outcome) {
    super(null, null, false, false);
    this.outcome = outcome;
  }

  Rejection(ReturnAddress address, AuthorizationError error) {
    this(new Outcome.ReturnError(address, error));
  }

  Outcome outcome() {
    return outcome;
  }

  static Outcome or(Supplier<Outcome> steps) {
    try {
      return steps.get();
    } catch (Rejection rejection) {
      return rejection.outcome;
    }
  }
}
