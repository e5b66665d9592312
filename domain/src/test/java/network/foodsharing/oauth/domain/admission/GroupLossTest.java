package network.foodsharing.oauth.domain.admission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.RegionSettings;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.region.Memberships;
import network.foodsharing.oauth.domain.region.RegionTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupLossTest {
  private static final String MAPPINGS =
      "team=region-741\nboard=role-orga\nadmin=role-orga\nadmin=ambassador-1567\nsaver=role-foodsaver";

  private final Client client = Examples.clientWith("group_mappings", MAPPINGS);

  @ParameterizedTest
  @CsvSource({
    "'',",
    "saver,",
    "board, GROUP_LOST",
    "unmapped, GROUP_LOST",
    "team, GROUP_LOST_AS_MEMBER",
    "admin, GROUP_LOST_AS_AMBASSADOR",
    "team admin, GROUP_LOST_AS_MEMBER",
    "team board saver, GROUP_LOST"
  })
  void aLossSaysWhatItRestsOn(String recorded, Denial expected) {
    assertThat(loss(client, Examples.member(Examples.OPEN, 1567), recorded))
        .isEqualTo(Optional.ofNullable(expected));
  }

  @Test
  void anApplicationInThePlaceOfAMembershipIsStatedOutright() {
    Member max = Examples.member(Examples.OPEN);
    Member applicant =
        new Member(
            max.id(),
            max.account(),
            max.profile(),
            max.role(),
            new Memberships(Set.of(), Examples.regions(741), Set.of()));

    assertThat(loss(client, applicant, "team")).contains(Denial.GROUP_LOST);
  }

  @Test
  void onlyAnOutrightLossComesBeforeTheRegionPolicy() {
    Client restricted =
        client.supposing(
            client.settings().with(RegionSettings.REQUIRED_REGION_IDS, Examples.regions(741)));
    Member outsider = Examples.member(Examples.OPEN);

    assertThat(loss(restricted, outsider, "team")).contains(Denial.OUTSIDE_REGIONS);
    assertThat(loss(restricted, outsider, "board")).contains(Denial.GROUP_LOST);
  }

  @Test
  void mappingsThatCannotBeReadEndNothing() {
    Client plain = Examples.client("app");
    Client unread =
        new Client(
            plain.id(),
            plain.secret(),
            plain.settings(),
            plain.revision(),
            Set.of("group_mappings"));

    assertThat(loss(unread, Examples.member(Examples.OPEN), "admin")).isEmpty();
  }

  private static Optional<Denial> loss(Client client, Member member, String recorded) {
    Set<String> names = recorded.isEmpty() ? Set.of() : Set.of(recorded.split(" "));
    return new Admission(new RegionTree(List.of()))
        .decide(client, Optional.of(member), Examples.login().passwordStamp(), names)
        .loss();
  }
}
