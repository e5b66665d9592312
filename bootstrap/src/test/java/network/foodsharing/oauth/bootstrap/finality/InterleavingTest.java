package network.foodsharing.oauth.bootstrap.finality;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import org.junit.jupiter.api.Test;

/**
 * Races each kind of ending with sign-ins and refreshes on two nodes. The seed ({@code -Dseed=N})
 * sets the order, the requests and the delays; the scheduler adds some chance of its own.
 */
class InterleavingTest {
  private final long seed = Long.getLong("seed", 1);
  private static final int ROUNDS_AT_ONCE = 3;

  @Test
  void nothingOutlivesAnAcknowledgedEndingAndBystandersNoticeNothing() throws Exception {
    List<Verdict> verdicts;
    try (Nodes nodes = Nodes.start(seed)) {
      List<Round> rounds = inTurns(plan(nodes), Supplier::get);
      nodes.link().setSlow(true);
      inTurns(rounds, Round::race);
      nodes.link().setSlow(false);
      verdicts = inTurns(rounds, Round::judge);
    }

    assertThat(
            verdicts.stream()
                .flatMap(verdict -> verdict.violations.stream())
                .sorted()
                .collect(joining("\n")))
        .as("seed " + seed)
        .isEmpty();
    assertThat(verdicts)
        .allSatisfy(
            verdict -> {
              assertThat(verdict.refusedAfterTheEnding).as("%s", verdict.ending).isPositive();
              assertThat(verdict.acceptedOfBystanders).as("%s", verdict.ending).isPositive();
            });
    assertThat(verdicts.stream().mapToInt(verdict -> verdict.inFlightAtTheEnding).sum())
        .as("requests that an ending overtook")
        .isGreaterThan(verdicts.size() / 2);
  }

  /** A quick ending overtakes slow requests, and quick requests slip between a slow one's steps. */
  private List<Supplier<Round>> plan(Nodes nodes) {
    Random random = new Random(seed);
    List<Supplier<Round>> rounds = new ArrayList<>();
    for (Ending ending : Ending.values()) {
      for (TestServer node : List.of(nodes.quick(), nodes.slow())) {
        long own = random.nextLong();
        rounds.add(() -> new Round(nodes, ending, node, own));
      }
    }
    Collections.shuffle(rounds, random);
    return rounds;
  }

  private static <T, R> List<R> inTurns(List<T> items, Function<T, R> work) {
    ExecutorService threads = Executors.newFixedThreadPool(ROUNDS_AT_ONCE);
    try {
      return items.stream()
          .map(item -> CompletableFuture.supplyAsync(() -> work.apply(item), threads))
          .toList()
          .stream()
          .map(CompletableFuture::join)
          .toList();
    } finally {
      threads.shutdownNow();
    }
  }
}
