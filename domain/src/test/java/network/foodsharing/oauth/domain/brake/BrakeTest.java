package network.foodsharing.oauth.domain.brake;

import static network.foodsharing.oauth.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.admission.Denial;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.region.RegionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrakeTest {
  private static final ClientId APP = new ClientId("app");
  private static final MemberId MAX = new MemberId(1);
  private static final RegionPolicy ONE = new RegionPolicy(Examples.regions(741), false, false);
  private static final Absence OUTSIDE = Absence.behind(Denial.OUTSIDE_REGIONS, ONE).orElseThrow();
  private static final Evidence CALM = new Evidence(Set.of(), true, Tally.NONE);
  private static final Evidence MASS = new Evidence(Set.of(), true, new Tally(30, 30));
  private static final Evidence EMPTY =
      new Evidence(Set.of(PlatformTable.MEMBERSHIPS), true, Tally.NONE);
  private static final Hold HELD = Hold.begin(APP, MAX, PlatformTable.MEMBERSHIPS, NOW);

  private final Brake brake = new Brake(Duration.ofHours(6));

  @ParameterizedTest
  @CsvSource({"19, 19, false", "20, 20, true", "20, 199, true", "20, 200, false", "1, 1, false"})
  void aLossIsDoubtedFromTwentyMembersAndOverATenth(int denied, int signedIn, boolean doubted) {
    assertThat(
            first(OUTSIDE, new Evidence(Set.of(), true, new Tally(denied, signedIn))).isPresent())
        .isEqualTo(doubted);
  }

  @Test
  void onlyWhatMayRestOnAnAbsentRowCanBeDoubted() {
    assertThat(Denial.values())
        .filteredOn(denial -> Absence.behind(denial, ONE).isPresent())
        .containsExactly(
            Denial.UNKNOWN_MEMBER,
            Denial.OUTSIDE_REGIONS,
            Denial.NOT_AMBASSADOR,
            Denial.RULE_ON_REGIONS,
            Denial.GROUP_LOST_AS_MEMBER,
            Denial.GROUP_LOST_AS_AMBASSADOR);
    Absence applicant =
        Absence.behind(Denial.APPLICANT_ONLY, new RegionPolicy(Examples.regions(741), true, false))
            .orElseThrow();
    assertThat(applicant.counts()).isFalse();
    assertThat(first(applicant, new Evidence(Set.of(PlatformTable.REGIONS), true, Tally.NONE)))
        .map(Hold::table)
        .contains(PlatformTable.REGIONS);
  }

  @Test
  void anEmptyTableIsDoubtedOnlyIfTheDenialRestsOnItAndManyAreSignedIn() {
    assertThat(first(OUTSIDE, EMPTY)).contains(HELD);
    assertThat(first(OUTSIDE, new Evidence(EMPTY.empty(), false, Tally.NONE))).isEmpty();
    assertThat(first(Absence.OF_MEMBER, EMPTY)).isEmpty();
    assertThat(first(OUTSIDE, new Evidence(Set.of(PlatformTable.REGIONS), true, Tally.NONE)))
        .isEmpty();
    assertThat(
            first(
                Absence.behind(Denial.NOT_AMBASSADOR, ONE).orElseThrow(),
                new Evidence(Set.of(PlatformTable.AMBASSADORS), true, Tally.NONE)))
        .isEmpty();
  }

  @Test
  void anAdminsChangeIsNotDoubtedUnlessATableIsEmpty() {
    assertThat(first(OUTSIDE.afterChange(), MASS)).isEmpty();
    assertThat(first(OUTSIDE.afterChange(), EMPTY)).contains(HELD);
  }

  @Test
  void aHoldLastsForThePatienceHoweverFewAreLeftAndLongerWhileItsTableIsEmpty() {
    Instant over = NOW.plus(brake.patience());
    assertThat(later(HELD, CALM, over.minusMillis(1))).contains(HELD);
    assertThat(later(HELD, MASS, over)).isEmpty();
    assertThat(later(HELD, EMPTY, over)).map(Hold::since).contains(over);
  }

  @Test
  void aConfirmedLossStandsEvenWithAnEmptyTable() {
    assertThat(later(new Hold(APP, MAX, HELD.table(), NOW, true), EMPTY, NOW)).isEmpty();
  }

  @Test
  void aSampleRulesOutAMassLossOnlyIfItIsLargeAndClear() {
    assertThat(new Tally(6, 300).rulesOutMassLoss()).isTrue();
    assertThat(new Tally(7, 300).rulesOutMassLoss()).isFalse();
    assertThat(new Tally(0, 299).rulesOutMassLoss()).isFalse();
  }

  @Test
  void anAbsentMemberIsForgottenAfterAWeek() {
    Instant week = NOW.plus(Duration.ofDays(7));
    assertThat(brake.mayForget(NOW, week.minusMillis(1))).isFalse();
    assertThat(brake.mayForget(NOW, week)).isTrue();
  }

  private Optional<Hold> first(Absence absence, Evidence evidence) {
    return brake.hold(APP, MAX, absence, Optional.empty(), evidence, NOW);
  }

  private Optional<Hold> later(Hold earlier, Evidence evidence, Instant now) {
    return brake.hold(APP, MAX, OUTSIDE, Optional.of(earlier), evidence, now);
  }
}
