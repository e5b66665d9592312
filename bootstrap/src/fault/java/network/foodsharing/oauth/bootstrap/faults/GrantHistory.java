package network.foodsharing.oauth.bootstrap.faults;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.faults.Event.Kind;
import network.foodsharing.oauth.bootstrap.faults.Event.Result;

/**
 * What happened to one grant. It must work until something is sent that could end it, and must not
 * once an answer has said that it ended. In between, either answer is right.
 */
final class GrantHistory {
  private static final long NEVER = Long.MAX_VALUE;

  private final List<Event> events;
  private final long graceMicros;

  GrantHistory(List<Event> events, Duration grace) {
    this.events = events.stream().sorted(Comparator.comparingLong(Event::began)).toList();
    this.graceMicros = grace.toMillis() * 1000;
  }

  boolean redeemedTwice() {
    return events.stream().filter(event -> event.is(Kind.EXCHANGE, Result.ACCEPTED)).count() > 1;
  }

  /** An exchange without an answer may have used the code, and so excuses a later refusal. */
  boolean freshCodeRefused() {
    return events.stream()
        .filter(event -> event.is(Kind.EXCHANGE, Result.REFUSED))
        .filter(refusal -> of(Kind.ENDING).noneMatch(ending -> ending.began() < refusal.ended()))
        .anyMatch(
            refusal ->
                of(Kind.EXCHANGE)
                    .noneMatch(
                        other ->
                            other.result() != Result.REFUSED && other.began() < refusal.ended()));
  }

  boolean cameUndone() {
    return usesAfterTheEnd().anyMatch(use -> use.result() == Result.ACCEPTED);
  }

  boolean wasTriedAfterItsEnd() {
    return usesAfterTheEnd().anyMatch(Event::isOperation);
  }

  boolean outlivedItsEnding() {
    return usesAfterItsEnding().anyMatch(use -> use.result() == Result.ACCEPTED);
  }

  boolean wasTriedAfterItsEnding() {
    return usesAfterItsEnding().anyMatch(Event::isOperation);
  }

  /**
   * Its app got a logout token without cause, or an empty table cost it a token, login or consent.
   */
  boolean lostSomethingFor(List<Event> emptyTables) {
    return of(Kind.LOGOUT_TOKEN).anyMatch(token -> token.ended() < firstCauseOfAnEnd())
        || refusalsWithoutCause()
            .filter(refusal -> refusal.kind() != Kind.EXCHANGE)
            .anyMatch(refusal -> metOneBefore(emptyTables, refusal));
  }

  boolean hadToOutlast(List<Event> emptyTables) {
    long firstCause = firstCauseOfAnEnd();
    return events.stream()
        .filter(use -> use.isOperation() && use.ended() < firstCause)
        .anyMatch(use -> metOneBefore(emptyTables, use));
  }

  boolean signedOut() {
    return refusalsWithoutCause().anyMatch(event -> event.kind() == Kind.REFRESH);
  }

  boolean goodTokenRefused() {
    return refusalsWithoutCause()
            .anyMatch(event -> event.kind() == Kind.USERINFO || event.kind() == Kind.INTROSPECT)
        || events.stream().anyMatch(event -> event.is(Kind.REVOKE, Result.REFUSED));
  }

  boolean retriedARefresh() {
    return events.stream().anyMatch(event -> event.is(Kind.REFRESH, Result.UNKNOWN));
  }

  boolean retriedTooLate() {
    return lateRetries().anyMatch(retry -> retry.began() == firstCauseOfAnEnd());
  }

  /** A code that is refused as used revokes its grant, just as a revocation does. */
  private Stream<Event> usesAfterTheEnd() {
    long acknowledged =
        events.stream()
            .filter(
                event ->
                    event.is(Kind.REVOKE, Result.ACCEPTED)
                        || event.is(Kind.EXCHANGE, Result.REFUSED))
            .mapToLong(Event::ended)
            .min()
            .orElse(NEVER);
    return Stream.of(Kind.REFRESH, Kind.USERINFO, Kind.INTROSPECT)
        .flatMap(this::of)
        .filter(use -> use.began() > acknowledged);
  }

  private Stream<Event> usesAfterItsEnding() {
    long acknowledged = of(Kind.ENDING).mapToLong(Event::ended).min().orElse(NEVER);
    return events.stream().filter(use -> use.kind().isRequest() && use.began() > acknowledged);
  }

  private boolean metOneBefore(List<Event> emptyTables, Event use) {
    return emptyTables.stream()
        .anyMatch(empty -> events.get(0).began() < empty.ended() && empty.began() < use.ended());
  }

  private Stream<Event> refusalsWithoutCause() {
    long firstCause = firstCauseOfAnEnd();
    return events.stream()
        .filter(event -> event.result() == Result.REFUSED && event.ended() < firstCause);
  }

  private long firstCauseOfAnEnd() {
    return Stream.of(of(Kind.REVOKE), of(Kind.ENDING), of(Kind.EXCHANGE).skip(1), lateRetries())
        .flatMap(Function.identity())
        .mapToLong(Event::began)
        .min()
        .orElse(NEVER);
  }

  private Stream<Event> lateRetries() {
    Map<Long, Long> firstUse =
        of(Kind.REFRESH).collect(toMap(Event::token, Event::began, Math::min));
    return of(Kind.REFRESH)
        .filter(event -> event.began() - firstUse.get(event.token()) >= graceMicros);
  }

  private Stream<Event> of(Kind kind) {
    return events.stream().filter(event -> event.kind() == kind);
  }
}
