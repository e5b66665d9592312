package network.foodsharing.oauth.domain.admission;

import static network.foodsharing.oauth.domain.Examples.OPEN;
import static network.foodsharing.oauth.domain.Examples.member;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.member.Account;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.region.RegionPolicy;
import network.foodsharing.oauth.domain.region.RegionTree;
import org.junit.jupiter.api.Test;

class AdmissionTest {
  private final Admission admission = new Admission(new RegionTree(List.of()));

  @Test
  void aMemberOfTheRegionIsAdmitted() {
    assertThat(decide(true, member(OPEN, 741))).isEqualTo(new Verdict.Admitted(member(OPEN, 741)));
  }

  @Test
  void eachDenialNamesItsReason() {
    Optional<PasswordHash> same = OPEN.password();
    assertDenied(decide(false, member(OPEN, 741)), Denial.CLIENT_INACTIVE);
    assertDenied(decide(true, member(OPEN, 1)), Denial.OUTSIDE_REGIONS);
    assertDenied(
        decide(true, member(new Account(same, true, true, false), 741)), Denial.ACCOUNT_DELETED);
    assertDenied(
        decide(true, member(new Account(same, false, false, false), 741)),
        Denial.ACCOUNT_UNCONFIRMED);
    assertDenied(
        decide(true, member(new Account(Optional.empty(), true, false, false), 741)),
        Denial.NO_PASSWORD);
    assertDenied(
        decide(
            true,
            member(new Account(Optional.of(new PasswordHash("new")), true, false, false), 741)),
        Denial.PASSWORD_CHANGED);
    assertDenied(admission.decide(Examples.client("app"), Optional.empty()), Denial.UNKNOWN_MEMBER);
  }

  @Test
  void aNewPasswordIsNamedBeforeAnAbsentMembership() {
    assertDenied(
        decide(true, member(new Account(Optional.of(new PasswordHash("new")), true, false, false))),
        Denial.PASSWORD_CHANGED);
  }

  private Verdict decide(boolean active, Member member) {
    RegionPolicy policy = new RegionPolicy(Examples.regions(741), false, false);
    Client client =
        Examples.client(
            "app", true, Examples.settings(active, policy, Set.of(), Examples.CALLBACK));
    return admission.decide(client, Optional.of(member), Examples.login().passwordStamp());
  }

  private static void assertDenied(Verdict verdict, Denial reason) {
    assertThat(verdict).isEqualTo(new Verdict.Denied(reason));
  }
}
