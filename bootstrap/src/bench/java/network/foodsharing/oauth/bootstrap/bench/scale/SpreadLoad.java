package network.foodsharing.oauth.bootstrap.bench.scale;

import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.bench.driver.AppUser;
import network.foodsharing.oauth.bootstrap.bench.driver.Endpoints;
import network.foodsharing.oauth.bootstrap.bench.driver.Figures;
import network.foodsharing.oauth.bootstrap.bench.driver.FormBrowser;
import network.foodsharing.oauth.bootstrap.bench.driver.LoadTarget;
import network.foodsharing.oauth.bootstrap.bench.driver.Loops;
import network.foodsharing.oauth.bootstrap.bench.driver.Scenario;
import network.foodsharing.oauth.bootstrap.bench.report.ResultLine;
import network.foodsharing.oauth.bootstrap.bench.rig.GeneratedClients;
import network.foodsharing.oauth.bootstrap.bench.rig.GeneratedNetwork;
import network.foodsharing.oauth.bootstrap.bench.rig.OutsideMariaDb;
import network.foodsharing.oauth.domain.secret.Secret;

/**
 * The three scenarios over many members, from the whole range of ids and on all kinds of client.
 */
public record SpreadLoad(GeneratedNetwork network, LoadTarget target, int spread, int workers) {
  /** Returns each scenario's CPU-seconds per step, and leaves the grants as they were. */
  public Map<String, Double> measure(Duration warmup, Duration time)
      throws IOException, InterruptedException {
    OutsideMariaDb database = network.database();
    ResultLine.note("Signing in " + spread + " members.");
    Loops<AppUser> loops = new Loops<>(loggedInBySql(), workers, target.processes());
    loops.runOnceEach(Scenario.SIGNIN);

    Map<String, Double> costs = new LinkedHashMap<>();
    for (Scenario scenario : Scenario.values()) {
      loops.runFor(warmup, scenario);
      long rows = database.rowsRead();
      long statements = database.status("Questions");
      long misses = database.status("Innodb_buffer_pool_reads");
      Figures figures = loops.runFor(time, scenario);
      double steps = figures.steps();
      figures
          .addTo(network.line(scenario.word()))
          .with("rowsRead", (database.rowsRead() - rows) / steps)
          .with("statements", (database.status("Questions") - statements) / steps)
          .with("pagesFromDisk", database.status("Innodb_buffer_pool_reads") - misses)
          .print();
      costs.put(scenario.word(), figures.cpuSecondsPerStep());
    }
    network.removeSignIns();
    network.requireAllGrantsLive();
    return costs;
  }

  /** Checking so many passwords would take longer than all the rest. */
  private List<AppUser> loggedInBySql() throws IOException {
    OutsideMariaDb database = network.database();
    Endpoints endpoints = Endpoints.discover(target.issuer());
    // One member from each stretch of ids, at a place that does not follow the network's patterns.
    String chosen =
        "(SELECT 1 + seq * %1$d DIV %2$d + CRC32(seq) MOD (%1$d DIV %2$d) AS member FROM seq_0_to_%3$d) chosen"
            .formatted(network.members(), spread, spread - 1);
    String cookie = "SHA2(CONCAT('" + Secret.random().value() + "', member), 256)";
    database.execute(GeneratedNetwork.insertConsents(chosen));
    database.execute(GeneratedNetwork.insertLogins(chosen, "UNHEX(MD5(" + cookie + "))", cookie));
    return database.rows(
        "SELECT %s AS email, %s AS client, %s AS cookie FROM %s ORDER BY cookie"
            .formatted(
                GeneratedNetwork.emailOf("member"),
                GeneratedClients.admitting("member"),
                cookie,
                chosen),
        row -> {
          FormBrowser browser = new FormBrowser();
          browser.setCookie("oauth_login=" + row.text("cookie"));
          return new AppUser(
              endpoints, GeneratedClients.app(row.text("client")), row.text("email"), browser);
        });
  }
}
