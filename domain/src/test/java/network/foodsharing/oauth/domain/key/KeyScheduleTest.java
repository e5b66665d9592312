package network.foodsharing.oauth.domain.key;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class KeyScheduleTest {
  private static final KeySchedule SCHEDULE = new KeySchedule(Duration.ofDays(90));
  private final RotatingKey first = key(0, 90);
  private final RotatingKey second = key(90, 180);

  @Test
  void theFirstKeySignsAtOnceAndSoDoesOneAfterALongPause() {
    assertThat(SCHEDULE.due(List.of(), day(0))).contains(first.term());
    assertThat(SCHEDULE.due(List.of(first, second), day(400))).contains(key(400, 490).term());
  }

  @Test
  void oneSuccessorIsDueMoreThanAWeekAhead() {
    assertThat(SCHEDULE.due(List.of(first), day(82).minusMillis(1))).isEmpty();
    assertThat(SCHEDULE.due(List.of(first), day(82))).contains(second.term());
    assertThat(SCHEDULE.due(List.of(first, second), day(89))).isEmpty();
  }

  @Test
  void theSuccessorSignsFromTheMomentAtWhichTheTermEnds() {
    assertThat(SCHEDULE.signer(List.of(first, second), day(90).minusMillis(1))).contains(first);
    assertThat(SCHEDULE.signer(List.of(first, second), day(90))).contains(second);
  }

  @Test
  void aKeyThatStandsInForARetiredOneGivesWayToTheAnnouncedSuccessor() {
    assertThat(SCHEDULE.due(List.of(retired(first), second), day(85))).contains(key(85, 90).term());
  }

  @Test
  void aSuccessorThatCannotSignIsReplaced() {
    assertThat(SCHEDULE.due(List.of(first, retired(second)), day(85))).contains(second.term());
    assertThat(SCHEDULE.due(List.of(first, second.withoutPrivateKey()), day(85)))
        .contains(second.term());
  }

  @Test
  void aNodeWhoseClockIsALittleBehindUsesTheKeyThatAnotherHasJustMade() {
    assertThat(SCHEDULE.signer(List.of(first), day(0).minusSeconds(30))).contains(first);
    assertThat(SCHEDULE.due(List.of(first), day(0).minusSeconds(30))).isEmpty();
  }

  @Test
  void aKeyIsListedWhileItWillSignOrItsTokensLast() {
    RotatingKey used =
        new RotatingKey(1, "a", null, Optional.of("sealed"), first.term(), day(91), false);
    assertThat(second.isListedAt(day(82))).isTrue();
    assertThat(second.withoutPrivateKey().isListedAt(day(82))).isFalse();
    assertThat(used.isListedAt(day(90))).isTrue();
    assertThat(used.isListedAt(day(91))).isFalse();
    assertThat(retired(used).isListedAt(day(1))).isFalse();
  }

  @Test
  void aTermLastsTwoWeeksAtLeast() {
    assertThatThrownBy(() -> new KeySchedule(Duration.ofDays(13)))
        .hasMessageContaining("two weeks");
  }

  private static RotatingKey key(int from, int until) {
    return new RotatingKey(
        from,
        "key" + from,
        null,
        Optional.of("sealed"),
        new SigningTerm(day(from), day(until)),
        day(0),
        false);
  }

  private static RotatingKey retired(RotatingKey key) {
    return new RotatingKey(
        key.serial(), key.id(), null, key.sealedPrivateKey(), key.term(), key.neededUntil(), true);
  }

  private static Instant day(int number) {
    return Instant.parse("2027-01-01T00:00:00Z").plus(Duration.ofDays(number));
  }
}
