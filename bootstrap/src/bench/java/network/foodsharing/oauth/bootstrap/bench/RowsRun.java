package network.foodsharing.oauth.bootstrap.bench;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.bench.driver.AppUser;
import network.foodsharing.oauth.bootstrap.bench.driver.Endpoints;
import network.foodsharing.oauth.bootstrap.bench.driver.Figures;
import network.foodsharing.oauth.bootstrap.bench.driver.LoadTarget;
import network.foodsharing.oauth.bootstrap.bench.driver.Loops;
import network.foodsharing.oauth.bootstrap.bench.driver.Scenario;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;
import network.foodsharing.oauth.bootstrap.bench.report.ResultLine;
import network.foodsharing.oauth.bootstrap.bench.rig.OutsideMariaDb;
import network.foodsharing.oauth.bootstrap.bench.rig.Rig;
import network.foodsharing.oauth.bootstrap.bench.rig.Workspace;

/** Shows that storage does not grow with use. */
record RowsRun(BenchOptions options) {
  void run(Workspace workspace) throws Exception {
    Rig rig = Rig.withOneMember(workspace, options.plan(List.of()));
    LoadTarget target = rig.target(rig.startNode(Map.of()));
    List<AppUser> users =
        AppUser.loggedIn(
            options.get(BenchOption.WORKERS),
            Endpoints.discover(target.issuer()),
            target.client(),
            target.user());

    Map<String, Long> before = rows(rig.database());
    Figures figures =
        new Loops<>(users, users.size(), target.processes())
            .runTimes(options.get(BenchOption.REFRESHES), Scenario.REFRESH);
    Map<String, Long> after = rows(rig.database());

    ResultLine.of("rows")
        .with("refreshes", figures.steps())
        .with("tables", after.size())
        .with("rowsBefore", total(before))
        .with("rowsAfter", total(after))
        .print();
    BenchFailure.unless(
        after.equals(before), () -> "The rows changed from " + before + " to " + after + ".");
  }

  private static Map<String, Long> rows(OutsideMariaDb database) {
    return database.texts("SHOW TABLES LIKE 'oidc\\_%'").stream()
        .collect(toMap(table -> table, table -> database.number("SELECT COUNT(*) FROM " + table)));
  }

  private static long total(Map<String, Long> rows) {
    return rows.values().stream().mapToLong(Long::longValue).sum();
  }
}
