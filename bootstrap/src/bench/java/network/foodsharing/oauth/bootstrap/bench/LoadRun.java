package network.foodsharing.oauth.bootstrap.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.bench.driver.AppUser;
import network.foodsharing.oauth.bootstrap.bench.driver.Endpoints;
import network.foodsharing.oauth.bootstrap.bench.driver.LoadTarget;
import network.foodsharing.oauth.bootstrap.bench.driver.Loops;
import network.foodsharing.oauth.bootstrap.bench.driver.Scenario;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;
import network.foodsharing.oauth.bootstrap.bench.report.ResultLine;
import network.foodsharing.oauth.bootstrap.bench.report.Samples;
import network.foodsharing.oauth.bootstrap.bench.rig.Rig;
import network.foodsharing.oauth.bootstrap.bench.rig.ServerNode;
import network.foodsharing.oauth.bootstrap.bench.rig.Workspace;
import network.foodsharing.oauth.domain.key.SigningAlgorithm;

/** The three scenarios with one member, on our server or on any other provider. */
record LoadRun(BenchOptions options) {
  private static final int TIMED_STARTS = 3;

  void run(Workspace workspace) throws Exception {
    for (Path file : options.targets()) {
      load(LoadTarget.read(file));
    }
    if (!options.targets().isEmpty()) {
      return;
    }
    Rig rig = Rig.withOneMember(workspace, options.plan(List.of()));
    if (options.hold()) {
      rig.hold(rig.startNode(Map.of()));
    } else {
      ServerNode node = timeStarts(rig);
      for (SigningAlgorithm algorithm : options.algorithms()) {
        rig.signWith(algorithm);
        load(rig.target(node));
      }
    }
  }

  static Loops<AppUser> warmedUp(LoadTarget target, Scenario scenario, BenchOptions options)
      throws IOException, InterruptedException {
    List<AppUser> users =
        AppUser.loggedIn(
            options.get(BenchOption.WORKERS),
            Endpoints.discover(target.issuer()),
            target.clientFor(scenario),
            target.user());
    String signed = users.get(0).algorithm();
    BenchFailure.unless(
        target.algorithm() == null || target.algorithm().name().equals(signed),
        () -> target.name() + " signs with " + signed + ".");
    Loops<AppUser> loops = new Loops<>(users, users.size(), target.processes());
    loops.runFor(options.seconds(BenchOption.WARMUP), scenario);
    return loops;
  }

  static void memoryAfterALogin(LoadTarget target) throws IOException {
    AppUser.loggedIn(1, Endpoints.discover(target.issuer()), target.client(), target.user());
    ResultLine.of("login after the load")
        .with("target", target.name())
        .with("serverRssMb", target.processes().serverRssMb())
        .print();
  }

  /** The first start makes what later ones find, and is not counted. The last one stays up. */
  private static ServerNode timeStarts(Rig rig) throws Exception {
    ServerNode node = rig.startNode(Map.of());
    double first = node.startMillis();
    double[] millis = new double[TIMED_STARTS];
    for (int i = 0; i < millis.length; i++) {
      node.stop();
      node = rig.startNode(Map.of());
      millis[i] = node.startMillis();
    }
    ResultLine.of(node.usesClassArchive() ? "start after optimize" : "start")
        .with("startMs", new Samples(millis).quantile(0.5))
        .with("firstStartMs", first)
        .print();
    return node;
  }

  private void load(LoadTarget target) throws Exception {
    for (String name : options.parts()) {
      Scenario scenario = Scenario.named(name);
      warmedUp(target, scenario, options)
          .runFor(options.seconds(BenchOption.MEASURE), scenario)
          .addTo(ResultLine.of(name).with("target", target.name()))
          .print();
    }
    memoryAfterALogin(target);
  }
}
