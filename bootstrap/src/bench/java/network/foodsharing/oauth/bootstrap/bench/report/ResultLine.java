package network.foodsharing.oauth.bootstrap.bench.report;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** One result, printed as a line of JSON. */
public final class ResultLine {
  private final ObjectNode json = JsonNodeFactory.instance.objectNode();

  private ResultLine() {}

  public static ResultLine of(String measured) {
    return new ResultLine().with("measured", measured);
  }

  /** Progress stays out of the results. */
  public static void note(String text) {
    System.err.println(text);
  }

  public ResultLine with(String name, String value) {
    json.put(name, value);
    return this;
  }

  public ResultLine with(String name, long value) {
    json.put(name, value);
    return this;
  }

  /** Rounds to about three digits. */
  public ResultLine with(String name, double value) {
    BenchFailure.unless(
        Double.isFinite(value), () -> "The run was too short to measure " + name + ".");
    if (value >= 100) {
      return with(name, Math.round(value));
    }
    double steps = value >= 10 ? 10 : 100;
    json.put(name, Math.round(value * steps) / steps);
    return this;
  }

  public void print() {
    System.out.println(json);
  }
}
