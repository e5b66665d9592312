package network.foodsharing.oauth.domain.region;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.Examples;
import org.junit.jupiter.api.Test;

class RegionTreeTest {
  private final RegionTree tree =
      new RegionTree(
          List.of(
              region(0, 0, "Welt", false),
              region(1, 0, "Köln", false),
              region(2, 1, " ", false),
              region(3, 1, "AG", true),
              region(4, 3, "Team", false)));

  @Test
  void aPolicyReachesItsSubregionsOnlyWhenSwitchedOnAndNoWorkingGroup() {
    assertThat(new RegionPolicy(Examples.regions(1), true, false).reach(tree.all()))
        .isEqualTo(Examples.regions(1, 2));
    assertThat(new RegionPolicy(Examples.regions(1), false, false).reach(tree))
        .isEqualTo(Examples.regions(1));
  }

  @Test
  void thePlatformIsAskedAboutTheRegionsThatTheMemberIsInOrAppliedTo() {
    Set<RegionId> asked = new HashSet<>();
    Regions platform =
        new Regions() {
          @Override
          public RegionTree withAncestors(Set<RegionId> ids) {
            asked.addAll(ids);
            return tree;
          }

          @Override
          public RegionTree all() {
            throw new AssertionError("One decision must not read all regions");
          }
        };
    Memberships member = new Memberships(Examples.regions(4), Examples.regions(2), Set.of());

    assertThat(new RegionPolicy(Examples.regions(1), true, false).judge(member, platform))
        .isEqualTo(RegionPolicy.Standing.APPLICANT_ONLY);
    assertThat(asked).isEqualTo(Examples.regions(2, 4));
  }

  @Test
  void aRegionWithoutANameGoesByItsId() {
    assertThat(Stream.of(1, 2, 9).map(id -> tree.nameOf(new RegionId(id))))
        .containsExactly("Köln", "#2", "#9");
  }

  @Test
  void theRootIsNotItsOwnParent() {
    assertThat(tree.parentOf(region(0, 0, "Welt", false))).isEmpty();
  }

  @Test
  void anIdComesFirstThenNamesThatStartSoThenShortOnes() {
    RegionTree found =
        new RegionTree(
            List.of(
                region(1, 0, "5 aaa", false),
                region(2, 0, "5 b", false),
                region(3, 0, "a5", false),
                region(5, 0, "Somewhere", false)));

    assertThat(found.search("5"))
        .extracting(region -> region.id().value())
        .containsExactly(5L, 2L, 1L, 3L);
  }

  private static Region region(long id, long parent, String name, boolean workingGroup) {
    return new Region(new RegionId(id), Optional.of(new RegionId(parent)), name, workingGroup);
  }
}
