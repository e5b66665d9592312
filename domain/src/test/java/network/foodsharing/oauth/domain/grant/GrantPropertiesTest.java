package network.foodsharing.oauth.domain.grant;

import static network.foodsharing.oauth.domain.Examples.CALLBACK;
import static network.foodsharing.oauth.domain.Examples.LIFETIMES;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.statistics.Statistics;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.scope.Scopes;

/** Random lives of one grant, held against a plain record of what has happened to it. */
class GrantPropertiesTest {
  enum Kind {
    EXCHANGE,
    REFRESH,
    REPLAY,
    REVOKE,
    WAIT_SECONDS,
    WAIT_DAYS
  }

  record Step(Kind kind, int amount) {}

  @Provide
  Arbitrary<List<Step>> lives() {
    Arbitrary<Kind> kinds =
        Arbitraries.frequency(
            Tuple.of(3, Kind.EXCHANGE),
            Tuple.of(20, Kind.REFRESH),
            Tuple.of(10, Kind.REPLAY),
            Tuple.of(1, Kind.REVOKE),
            Tuple.of(10, Kind.WAIT_SECONDS),
            Tuple.of(1, Kind.WAIT_DAYS));
    return Combinators.combine(kinds, Arbitraries.integers().between(0, 40))
        .as(Step::new)
        .list()
        .ofMinSize(10)
        .ofMaxSize(80);
  }

  @Property(tries = 2000, seed = "20260131")
  void aCodeWorksOnceAnEndedGrantNeverReturnsAndGraceIsExact(@ForAll("lives") List<Step> steps) {
    Life life = new Life();
    steps.forEach(life::take);
    Statistics.label("ending")
        .collect(life.grant.ending().map(Ending::name).orElse("none"))
        .coverage(
            seen ->
                List.of("none", "REVOKED", "CODE_REPLAYED", "REFRESH_TOKEN_REPLAYED")
                    .forEach(ending -> seen.check(ending).count(count -> count > 20)));
  }

  private static final class Life {
    private final Client app = Examples.client("app");
    private final AuthorizationCode code = AuthorizationCode.random(Examples.NOW);
    private final List<RefreshToken> issued = new ArrayList<>();
    private final Map<RefreshToken, Instant> replacedAt = new HashMap<>();
    private Instant now = Examples.NOW;
    private Instant expiry = now.plusSeconds(600);
    private boolean ended;
    private Grant grant =
        Grant.issue(
            code,
            app.id(),
            Examples.login(),
            Scopes.ALL,
            new CodeTerms(CALLBACK, Optional.empty(), Optional.empty(), false, Optional.empty()),
            now,
            LIFETIMES);

    void take(Step step) {
      switch (step.kind()) {
        case WAIT_SECONDS -> now = now.plusSeconds(step.amount());
        case WAIT_DAYS -> now = now.plus(Duration.ofDays(step.amount()));
        case REVOKE -> end(Ending.REVOKED);
        case EXCHANGE ->
            settle(
                grant.exchange(app, code, CALLBACK, Optional.empty(), now, LIFETIMES),
                issued.isEmpty());
        case REFRESH -> present(0);
        case REPLAY -> present(1 + step.amount() % 4);
      }
      assertThat(grant.ending().isPresent()).isEqualTo(ended);
    }

    private void present(int back) {
      if (back < issued.size()) {
        RefreshToken token = issued.get(issued.size() - 1 - back);
        boolean good = back == 0 || now.isBefore(replacedAt.get(token).plusSeconds(30));
        Redemption redemption = grant.refresh(app, token, Optional.empty(), now, LIFETIMES);
        assertThat(redemption instanceof Redemption.Advanced)
            .isEqualTo(back == 0 && redemption.yieldsTokens());
        settle(redemption, good);
      }
    }

    private void settle(Redemption redemption, boolean good) {
      boolean alive = !ended && now.isBefore(expiry);
      assertThat(redemption.yieldsTokens()).isEqualTo(good && alive);
      if (redemption instanceof Redemption.Advanced advanced) {
        issued.forEach(token -> replacedAt.putIfAbsent(token, now));
        grant = advanced.next();
        issued.add(grant.refreshToken());
        expiry = now.atOffset(ZoneOffset.UTC).plusMonths(1).toInstant();
      } else if (redemption instanceof Redemption.Replayed replayed) {
        assertThat(good).isFalse();
        end(replayed.ending());
      } else {
        assertThat(alive && !good).as("a replay that went unpunished").isFalse();
      }
    }

    private void end(Ending reason) {
      grant = grant.end(reason, app, now).grant();
      ended = true;
    }
  }
}
