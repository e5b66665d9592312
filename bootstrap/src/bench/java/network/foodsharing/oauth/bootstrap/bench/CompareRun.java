package network.foodsharing.oauth.bootstrap.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.bench.driver.AppUser;
import network.foodsharing.oauth.bootstrap.bench.driver.CpuUse;
import network.foodsharing.oauth.bootstrap.bench.driver.Figures;
import network.foodsharing.oauth.bootstrap.bench.driver.LoadTarget;
import network.foodsharing.oauth.bootstrap.bench.driver.Loops;
import network.foodsharing.oauth.bootstrap.bench.driver.Scenario;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;
import network.foodsharing.oauth.bootstrap.bench.report.ResultLine;
import network.foodsharing.oauth.bootstrap.bench.rig.Rig;
import network.foodsharing.oauth.bootstrap.bench.rig.ServerNode;
import network.foodsharing.oauth.bootstrap.bench.rig.Workspace;
import network.foodsharing.oauth.domain.key.SigningAlgorithm;
import network.foodsharing.oauth.rest.jose.RsaSigner;
import network.foodsharing.oauth.rest.jose.SigningProbe;

/**
 * Our server and other providers in short turns, so that a slow minute of the machine meets them
 * all. Each is charged all the CPU time that it uses from the first turn to the last.
 */
record CompareRun(BenchOptions options) {
  private static final Duration TURN = Duration.ofSeconds(3);

  private record Entrant(LoadTarget target, Loops<AppUser> loops, List<Figures> turns) {}

  void run(Workspace workspace) throws Exception {
    List<LoadTarget> others = options.targets().stream().map(LoadTarget::read).toList();
    List<SigningAlgorithm> algorithms =
        options.algorithms().stream()
            .filter(
                algorithm ->
                    others.isEmpty()
                        || others.stream().anyMatch(other -> other.maySignWith(algorithm)))
            .toList();
    BenchFailure.unless(
        !algorithms.isEmpty(), () -> "No target signs with " + options.algorithms().get(0) + ".");
    Rig rig = Rig.withOneMember(workspace, options.plan(List.of()));
    RsaSigner signer = RsaSigner.preferringNative(Rig.newKeys(options.get(BenchOption.BITS)));
    for (SigningAlgorithm algorithm : algorithms) {
      rig.signWith(algorithm);
      ServerNode node = rig.startNode(Map.of());
      // Ours warms up last, so that it gets no idle time in which to compile.
      List<LoadTarget> targets =
          Stream.concat(
                  others.stream().filter(other -> other.maySignWith(algorithm)),
                  Stream.of(rig.target(node)))
              .toList();
      for (String name : options.parts()) {
        compare(Scenario.named(name), targets, new Signing(SigningProbe.of(algorithm, signer)));
      }
      for (LoadTarget target : targets) {
        LoadRun.memoryAfterALogin(target);
      }
      node.stop();
    }
  }

  private void compare(Scenario scenario, List<LoadTarget> targets, Signing signing)
      throws Exception {
    List<Entrant> entrants = new ArrayList<>();
    for (LoadTarget target : targets) {
      entrants.add(
          new Entrant(target, LoadRun.warmedUp(target, scenario, options), new ArrayList<>()));
    }
    List<CpuUse> before = entrants.stream().map(one -> one.target().processes().cpu()).toList();
    boolean signs = scenario != Scenario.USERINFO;
    long rounds = Math.max(1, options.seconds(BenchOption.MEASURE).dividedBy(TURN));
    for (int round = 0; round < rounds; round++) {
      for (Entrant entrant : entrants) {
        entrant.turns().add(entrant.loops().runFor(TURN, scenario));
      }
      if (signs) {
        signing.runFor(TURN.dividedBy(3));
      }
    }
    for (int i = 0; i < entrants.size(); i++) {
      Entrant entrant = entrants.get(i);
      Figures.ofTurns(entrant.turns(), entrant.target().processes().cpu().since(before.get(i)))
          .addTo(ResultLine.of(scenario.word()).with("target", entrant.target().name()))
          .print();
    }
    if (signs) {
      signing.addTo(ResultLine.of("limit during " + scenario.word())).print();
    }
  }
}
