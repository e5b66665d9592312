package network.foodsharing.oauth.bootstrap.bench.scale;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.bench.driver.CpuUse;
import network.foodsharing.oauth.bootstrap.bench.driver.Watched;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;
import network.foodsharing.oauth.bootstrap.bench.report.ResultLine;
import network.foodsharing.oauth.bootstrap.bench.rig.GeneratedNetwork;
import network.foodsharing.oauth.bootstrap.bench.rig.Rig;
import network.foodsharing.oauth.bootstrap.bench.rig.ServerNode;

/** Watches the sweep on a node of its own that gets no requests. */
public record SweepWatch(Rig rig, Duration interval, int intervals) {
  public static Duration defaultInterval() throws IOException {
    try (InputStream defaults = SweepWatch.class.getResourceAsStream("/defaults.yml")) {
      return io.dropwizard.util.Duration.parse(
              new YAMLMapper().readTree(defaults).required("sweepInterval").asText())
          .toJavaDuration();
    }
  }

  /** The passes that end lost access also warm the node up. Returns the share of one core. */
  public double delayAndCost() throws IOException, InterruptedException {
    ServerNode node = start();
    new LostAccess(rig.network(), interval).measure();
    return costOn(node);
  }

  /** Returns the share of one core, after a first pass. */
  public double cost() throws IOException, InterruptedException {
    ServerNode node = start();
    Thread.sleep(interval.toMillis());
    return costOn(node);
  }

  /** What an idle node costs without the sweep, which is part of each figure above. */
  public void costAtRest() throws IOException, InterruptedException {
    ServerNode node = rig.startNode(Map.of("OAUTH_SWEEP_INTERVAL", "1d"));
    Thread.sleep(interval.toMillis());
    Watched processes = rig.target(node).processes();
    CpuUse before = processes.cpu();
    Thread.sleep(interval.toMillis());
    CpuUse used = processes.cpu().since(before);
    node.stop();
    rig.network()
        .line("cost at rest")
        .with("percentOfOneCore", 100 * used.total() / used.elapsed())
        .print();
  }

  private ServerNode start() throws IOException, InterruptedException {
    ResultLine.note("Watching the sweep, which runs every " + interval.toSeconds() + " s.");
    return rig.startNode(Map.of("OAUTH_SWEEP_INTERVAL", interval.toSeconds() + "s"));
  }

  private double costOn(ServerNode node) throws InterruptedException {
    GeneratedNetwork network = rig.network();
    Watched processes = rig.target(node).processes();
    long rowsBefore = rig.database().rowsRead();
    CpuUse before = processes.cpu();
    Thread.sleep(interval.multipliedBy(intervals).toMillis());
    CpuUse used = processes.cpu().since(before);
    double rowsPerGrant =
        (double) (rig.database().rowsRead() - rowsBefore) / intervals / network.grants();
    long rss = processes.serverRssMb();
    node.stop();

    network.requireAllGrantsLive();
    BenchFailure.unless(
        rowsPerGrant >= 1, () -> "The sweep did not read every grant in each interval.");
    network
        .line("sweep cost")
        .with("intervalSeconds", interval.toSeconds())
        .with("percentOfOneCore", 100 * used.total() / used.elapsed())
        .with("serverPercent", 100 * used.server() / used.elapsed())
        .with("databasePercent", 100 * used.database() / used.elapsed())
        .with("cpuSecondsPerInterval", used.total() / intervals)
        .with("rowsReadPerGrant", rowsPerGrant)
        .with("serverRssMb", rss)
        .print();
    return used.total() / used.elapsed();
  }
}
