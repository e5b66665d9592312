package network.foodsharing.oauth.domain.admission;

import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.region.Regions;
import network.foodsharing.oauth.domain.secret.Digest;

/**
 * May this member use this client now? Every step of the protocol asks here, with facts that it has
 * just read. A new rule is one more line in {@link #denial}.
 */
public final class Admission {
  private final Regions regions;

  public Admission(Regions regions) {
    this.regions = regions;
  }

  /** For access that rests on an earlier login, which a new password voids. */
  public Verdict decide(Client client, Optional<Member> member, Digest passwordStamp) {
    Verdict verdict = decide(client, member);
    if (verdict instanceof Verdict.Admitted admitted
        && !admitted.member().account().stillHas(passwordStamp)) {
      return new Verdict.Denied(Denial.PASSWORD_CHANGED);
    }
    return verdict;
  }

  /** For a member who would log in now. */
  public Verdict decide(Client client, Optional<Member> member) {
    if (member.isEmpty()) {
      return new Verdict.Denied(Denial.UNKNOWN_MEMBER);
    }
    return denial(client, member.get())
        .<Verdict>map(Verdict.Denied::new)
        .orElseGet(() -> new Verdict.Admitted(member.get()));
  }

  private Optional<Denial> denial(Client client, Member member) {
    return unless(client.isActive(), Denial.CLIENT_INACTIVE)
        .or(() -> byAccount(member))
        .or(() -> byRegion(client, member));
  }

  private static Optional<Denial> unless(boolean holds, Denial denial) {
    return holds ? Optional.empty() : Optional.of(denial);
  }

  private static Optional<Denial> byAccount(Member member) {
    return switch (member.account().state()) {
      case OPEN -> Optional.empty();
      case DELETED -> Optional.of(Denial.ACCOUNT_DELETED);
      case NO_PASSWORD -> Optional.of(Denial.NO_PASSWORD);
      case UNCONFIRMED -> Optional.of(Denial.ACCOUNT_UNCONFIRMED);
    };
  }

  private Optional<Denial> byRegion(Client client, Member member) {
    return switch (client.settings().regionPolicy().judge(member.regions(), regions)) {
      case ADMITTED -> Optional.empty();
      case OUTSIDE -> Optional.of(Denial.OUTSIDE_REGIONS);
      case APPLICANT_ONLY -> Optional.of(Denial.APPLICANT_ONLY);
      case NOT_AMBASSADOR -> Optional.of(Denial.NOT_AMBASSADOR);
    };
  }
}
