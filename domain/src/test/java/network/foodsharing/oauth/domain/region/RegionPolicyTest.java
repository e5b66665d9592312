package network.foodsharing.oauth.domain.region;

import static network.foodsharing.oauth.domain.Examples.regions;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.region.RegionPolicy.Standing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionPolicyTest {
  /** 1 > 2 > 3; 1 > group 4 > 5; 4 > group 6; and 8 and 9, each the other's parent. */
  private static final RegionTree TREE =
      new RegionTree(
          List.of(
              region(0, 0, false),
              region(1, 0, false),
              region(2, 1, false),
              region(3, 2, false),
              region(4, 1, true),
              region(5, 4, false),
              region(6, 4, true),
              region(8, 9, false),
              region(9, 8, false)));

  @Test
  void anEmptyPolicyAdmitsEveryoneWhateverItsSwitches() {
    assertThat(
            judge(
                new RegionPolicy(Set.of(), true, true),
                new Memberships(Set.of(), Set.of(), Set.of())))
        .isEqualTo(Standing.ADMITTED);
  }

  @ParameterizedTest(name = "policy {0}, subregions {1}, member of {2}: {3}")
  @CsvSource({
    "1, false, 1, ADMITTED",
    "1, false, 2, OUTSIDE",
    "2, true, 1, OUTSIDE",
    "1, true, 3, ADMITTED",
    "0, true, 3, ADMITTED",
    "1, true, 4, OUTSIDE",
    "1, true, 5, OUTSIDE",
    "4, false, 4, ADMITTED",
    "4, true, 6, OUTSIDE",
    "1, true, 8, OUTSIDE",
    "1, true, 77, OUTSIDE"
  })
  void subregionsCountOnlyWhenSwitchedOnAndNeverThroughWorkingGroups(
      long required, boolean subregions, long joined, Standing expected) {
    assertThat(
            judge(
                new RegionPolicy(regions(required), subregions, false),
                new Memberships(regions(joined), Set.of(), Set.of())))
        .isEqualTo(expected);
  }

  @Test
  void anApplicantDoesNotCount() {
    Memberships applicant = new Memberships(regions(8), regions(2), Set.of());
    assertThat(judge(new RegionPolicy(regions(2), false, false), applicant))
        .isEqualTo(Standing.APPLICANT_ONLY);
    assertThat(judge(new RegionPolicy(regions(1), true, false), applicant))
        .isEqualTo(Standing.APPLICANT_ONLY);
    assertThat(judge(new RegionPolicy(regions(2, 8), false, false), applicant))
        .isEqualTo(Standing.ADMITTED);
  }

  @Test
  void anAmbassadorMustBeAMemberAndAmbassadorOfTheSameRegion() {
    RegionPolicy policy = new RegionPolicy(regions(1), false, true);
    assertThat(judge(policy, new Memberships(regions(1), Set.of(), regions(1))))
        .isEqualTo(Standing.ADMITTED);
    assertThat(judge(policy, new Memberships(regions(1, 2), Set.of(), regions(2))))
        .isEqualTo(Standing.NOT_AMBASSADOR);
    assertThat(judge(policy, new Memberships(Set.of(), Set.of(), regions(1))))
        .isEqualTo(Standing.OUTSIDE);
    assertThat(
            judge(
                new RegionPolicy(regions(1), true, true),
                new Memberships(regions(1, 2), Set.of(), regions(2))))
        .isEqualTo(Standing.ADMITTED);
  }

  private static Standing judge(RegionPolicy policy, Memberships member) {
    return policy.judge(member, TREE);
  }

  private static Region region(long id, long parent, boolean group) {
    return new Region(new RegionId(id), Optional.of(new RegionId(parent)), "Region " + id, group);
  }
}
