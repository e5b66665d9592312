package network.foodsharing.oauth.bootstrap.bench.report;

import java.util.function.Supplier;

/** A wrong answer, or something missing that the benchmark needs. It ends the run. */
public final class BenchFailure extends RuntimeException {
  public BenchFailure(String message) {
    super(message);
  }

  public static void unless(boolean holds, Supplier<String> message) {
    if (!holds) {
      throw new BenchFailure(message.get());
    }
  }
}
