package network.foodsharing.oauth.bootstrap.bench.report;

import java.util.Arrays;
import java.util.List;

/** Measured values, of which there is at least one. */
public final class Samples {
  private final double[] sorted;

  public Samples(double[] values) {
    BenchFailure.unless(values.length > 0, () -> "Nothing was measured.");
    sorted = values.clone();
    Arrays.sort(sorted);
  }

  public static Samples together(List<Samples> parts) {
    return new Samples(
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.sorted)).toArray());
  }

  public int count() {
    return sorted.length;
  }

  public double quantile(double share) {
    return sorted[(int) (share * (sorted.length - 1))];
  }
}
