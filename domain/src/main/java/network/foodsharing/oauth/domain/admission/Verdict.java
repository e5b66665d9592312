package network.foodsharing.oauth.domain.admission;

import network.foodsharing.oauth.domain.member.Member;

/** The answer to the admission question. */
public sealed interface Verdict {
  record Admitted(Member member) implements Verdict {}

  record Denied(Denial reason) implements Verdict {}
}
