package network.foodsharing.oauth.bootstrap.faults;

import static network.foodsharing.oauth.bootstrap.faults.Event.Kind.EMPTY_TABLE;
import static network.foodsharing.oauth.bootstrap.faults.Event.Kind.ENDING;
import static network.foodsharing.oauth.bootstrap.faults.Event.Kind.EXCHANGE;
import static network.foodsharing.oauth.bootstrap.faults.Event.Kind.KILL_SERVER;
import static network.foodsharing.oauth.bootstrap.faults.Event.Kind.LOGOUT_TOKEN;
import static network.foodsharing.oauth.bootstrap.faults.Event.Kind.PAGE;
import static network.foodsharing.oauth.bootstrap.faults.Event.Kind.REFRESH;
import static network.foodsharing.oauth.bootstrap.faults.Event.Kind.REVOKE;
import static network.foodsharing.oauth.bootstrap.faults.Event.Kind.SILENT_SIGN_IN;
import static network.foodsharing.oauth.bootstrap.faults.Event.Kind.USERINFO;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import network.foodsharing.oauth.bootstrap.faults.Checker.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CheckerTest {
  private static final Duration GRACE = Duration.ofSeconds(30);
  private static final Event REDEEMED = at(0, 1, EXCHANGE, 200);

  @Test
  void onlyOneExchangeOfACodeMaySucceed() {
    assertThat(found(REDEEMED, at(0, 1, EXCHANGE, 200))).containsExactly(Violation.REDEEMED_TWICE);
    assertThat(found(REDEEMED, at(0, 1, EXCHANGE, 400))).isEmpty();
  }

  @Test
  void aCodeMayBeRefusedOnlyIfAnEarlierExchangeCouldHaveUsedIt() {
    assertThat(found(at(0, 1, EXCHANGE, 400), at(0, 1, EXCHANGE, 400)))
        .containsExactly(Violation.FRESH_CODE_REFUSED);
    assertThat(found(at(0, 1, EXCHANGE, 400), at(2, 3, EXCHANGE, 200)))
        .containsExactly(Violation.FRESH_CODE_REFUSED);
    assertThat(found(at(0, 1, EXCHANGE, 503), at(2, 3, EXCHANGE, 400))).isEmpty();
  }

  @Test
  void nothingThatBeginsAfterAnAcknowledgedRevocationMaySucceed() {
    assertThat(found(REDEEMED, at(2, 4, REVOKE, 200), at(5, 6, USERINFO, 200)))
        .containsExactly(Violation.CAME_UNDONE);
    assertThat(found(REDEEMED, at(2, 4, EXCHANGE, 400), at(5, 6, REFRESH, 200)))
        .containsExactly(Violation.CAME_UNDONE);
    assertThat(found(REDEEMED, at(2, 4, REVOKE, 200), at(3, 6, REFRESH, 200))).isEmpty();
  }

  @Test
  void aRevocationWithoutAnAnswerMayTakeEffectAtAnyLaterTime() {
    assertThat(
            found(REDEEMED, at(2, 3, REVOKE, 0), at(4, 5, USERINFO, 200), at(6, 7, REFRESH, 400)))
        .isEmpty();
  }

  @Test
  void aRetryMayBeRefusedOnlyAfterTheGraceTime() {
    assertThat(found(REDEEMED, at(2, 3, REFRESH, 0), at(31, 32, REFRESH, 400)))
        .containsExactly(Violation.SIGNED_OUT);
    assertThat(found(REDEEMED, at(2, 3, REFRESH, 0), at(32, 33, REFRESH, 400))).isEmpty();
  }

  @Test
  void aLaterRevocationExcusesNoRefusal() {
    assertThat(found(REDEEMED, at(2, 3, USERINFO, 401), at(4, 5, REVOKE, 200)))
        .containsExactly(Violation.GOOD_TOKEN_REFUSED);
    assertThat(found(at(0, 1, PAGE, 403))).containsExactly(Violation.GOOD_LOGIN_REFUSED);
  }

  @Test
  void noCodeOrTokenMayWorkAfterAnAcknowledgedEnding() {
    Event ending = at(2, 4, ENDING, 200);
    assertThat(found(ending, at(5, 6, EXCHANGE, 200)))
        .containsExactly(Violation.OUTLIVED_ITS_ENDING);
    assertThat(found(REDEEMED, ending, at(5, 6, REFRESH, 200)))
        .containsExactly(Violation.OUTLIVED_ITS_ENDING);
    assertThat(found(REDEEMED, ending, at(5, 6, USERINFO, 401), at(7, 8, USERINFO, 200)))
        .containsExactly(Violation.OUTLIVED_ITS_ENDING);
    assertThat(found(ending, at(3, 6, EXCHANGE, 200), at(7, 8, REFRESH, 400))).isEmpty();
  }

  @Test
  void anEndingExcusesRefusalsFromItsFirstTryOn() {
    assertThat(found(at(2, 9, ENDING, 200), at(1, 3, EXCHANGE, 400))).isEmpty();
    assertThat(found(at(4, 9, ENDING, 200), at(1, 3, EXCHANGE, 400)))
        .containsExactly(Violation.FRESH_CODE_REFUSED);
    assertThat(found(REDEEMED, at(2, 9, ENDING, 200), at(3, 4, LOGOUT_TOKEN, 200))).isEmpty();
  }

  @Test
  void anEmptyTableMayCauseA503AndNothingElse() {
    Event empty = new Event(EMPTY_TABLE, 0, 0, 2_000_000, 6_000_000, 0, Event.Result.ACCEPTED);
    assertThat(found(REDEEMED, empty, at(3, 4, REFRESH, 503), at(7, 8, REFRESH, 200))).isEmpty();
    assertThat(found(REDEEMED, empty, at(7, 8, REFRESH, 400)))
        .containsExactly(Violation.SIGNED_OUT, Violation.SIGNED_OUT_FOR_NOTHING);
    assertThat(found(REDEEMED, empty, at(7, 8, SILENT_SIGN_IN, 400)))
        .containsExactly(Violation.SIGNED_OUT_FOR_NOTHING);
    assertThat(found(REDEEMED, empty, at(3, 4, LOGOUT_TOKEN, 200)))
        .containsExactly(Violation.SIGNED_OUT_FOR_NOTHING);
    assertThat(found(REDEEMED, empty, at(3, 4, REVOKE, 200), at(7, 8, REFRESH, 400))).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"ASSERTION", "DEVICE_CODE"})
  void ofTheUsesOfAnAssertionOrADeviceCodeExactlyOneSucceeds(Event.Kind kind) {
    BiFunction<Integer, Integer, Event> use =
        (number, status) -> new Event(kind, 0, number, 0, 1, status, Calls.resultOf(status));

    assertThat(found(use.apply(1, 200), use.apply(1, 200))).containsExactly(Violation.WORKED_TWICE);
    assertThat(found(use.apply(1, 401), use.apply(1, 401))).containsExactly(Violation.NEVER_WORKED);
    assertThat(found(use.apply(1, 200), use.apply(1, 401), use.apply(2, 200))).isEmpty();
    assertThat(found(use.apply(1, 503), use.apply(1, 401))).isEmpty();
  }

  @Test
  void anAnswerOf500CountsAndOneOf503DoesNot() {
    assertThat(found(at(0, 1, PAGE, 500))).containsExactly(Violation.ANSWER_500);
    assertThat(found(at(0, 1, PAGE, 503))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "50, 20000, 503, true",
    "49, 20000, 503, false",
    "50, 19999, 503, false",
    "50, 20000, 500, false"
  })
  void aRunPassesWithEnoughFaultsAndAnswersAndNoViolation(
      int faults, int answered, int lastStatus, boolean passes, @TempDir Path folder)
      throws IOException {
    History history = new History();
    Collections.nCopies(faults, at(0, 1, KILL_SERVER, 200)).forEach(history::add);
    Collections.nCopies(answered, at(0, 1, PAGE, 200)).forEach(history::add);
    history.add(at(0, 1, PAGE, lastStatus));
    history.writeTo(folder.resolve("history"));

    Checker checker = new Checker(History.read(folder.resolve("history")), GRACE);

    assertThat(checker.passes()).isEqualTo(passes);
    assertThat(checker.report().endsWith("Passed.")).isEqualTo(passes);
  }

  private static List<Violation> found(Event... events) {
    Checker checker = new Checker(List.of(events), GRACE);
    return Arrays.stream(Violation.values()).filter(kind -> checker.count(kind) > 0).toList();
  }

  private static Event at(long fromSecond, long toSecond, Event.Kind kind, int status) {
    return new Event(
        kind, 1, 1, fromSecond * 1_000_000, toSecond * 1_000_000, status, Calls.resultOf(status));
  }
}
