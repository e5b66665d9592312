package network.foodsharing.oauth.domain.admission;

import java.util.Optional;
import network.foodsharing.oauth.domain.member.Member;

/** The answer to the admission question. */
public sealed interface Verdict {
  record Admitted(Member member) implements Verdict {}

  record Denied(Denial reason) implements Verdict {}

  /** The denial, if it is one that ends access. */
  default Optional<Denial> loss() {
    return this instanceof Denied denied && denied.reason() != Denial.UNKNOWN_SETTING
        ? Optional.of(denied.reason())
        : Optional.empty();
  }
}
