package network.foodsharing.oauth.bootstrap.harness;

import java.util.Arrays;
import java.util.List;

/** A client's recent failures, each as its error and its detail. */
public final class ReportedFailures {
  private ReportedFailures() {}

  public static void await(TestApp app, String... expected) {
    AdminApi admin = new AdminApi(app.server());
    Unchecked.await(
        Arrays.toString(expected),
        () ->
            admin
                .call("GET", "/" + app.id() + "/failures", null)
                .json()
                .valueStream()
                .map(row -> (row.get("error").asText() + " " + row.get("detail").asText()).strip())
                .toList()
                .containsAll(List.of(expected)));
  }
}
