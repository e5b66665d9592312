package network.foodsharing.oauth.domain.admission;

import java.util.Optional;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.setting.Setting;

/** The answer to the admission question. */
public sealed interface Verdict {
  record Admitted(Member member) implements Verdict {}

  /** {@code rule} is the setting of the rule that has refused, if one has. */
  record Denied(Denial reason, Optional<Setting<?>> rule) implements Verdict {
    public Denied(Denial reason) {
      this(reason, Optional.empty());
    }
  }

  /** The denial, if it is one that ends access. */
  default Optional<Denial> loss() {
    return this instanceof Denied denied && denied.reason() != Denial.UNKNOWN_SETTING
        ? Optional.of(denied.reason())
        : Optional.empty();
  }
}
