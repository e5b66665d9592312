package network.foodsharing.oauth.bootstrap.bench;

import java.security.KeyPair;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.bench.driver.AppUser;
import network.foodsharing.oauth.bootstrap.bench.driver.CpuUse;
import network.foodsharing.oauth.bootstrap.bench.driver.Figures;
import network.foodsharing.oauth.bootstrap.bench.driver.LoadTarget;
import network.foodsharing.oauth.bootstrap.bench.driver.Loops;
import network.foodsharing.oauth.bootstrap.bench.driver.Scenario;
import network.foodsharing.oauth.bootstrap.bench.report.ResultLine;
import network.foodsharing.oauth.bootstrap.bench.rig.Rig;
import network.foodsharing.oauth.bootstrap.bench.rig.Workspace;
import network.foodsharing.oauth.rest.jose.RsaSigner;

/**
 * Our server and other providers in short turns, so that a slow minute of the machine meets them
 * all. Each is charged all the CPU time that it uses from the first turn to the last.
 */
record CompareRun(BenchOptions options) {
  private static final Duration TURN = Duration.ofSeconds(3);

  private record Entrant(LoadTarget target, Loops<AppUser> loops, List<Figures> turns) {}

  void run(Workspace workspace) throws Exception {
    List<LoadTarget> targets = new ArrayList<>();
    options.targets().forEach(file -> targets.add(LoadTarget.read(file)));
    Rig rig = Rig.withOneMember(workspace, options.plan(List.of()));
    // Ours warms up last, so that it gets no idle time in which to compile.
    targets.add(rig.target(rig.startNode(Map.of())));
    KeyPair keys = Rig.newKeys(options.get(BenchOption.BITS));
    for (String name : options.parts()) {
      compare(Scenario.named(name), targets, new Signing(RsaSigner.preferringNative(keys)));
    }
    for (LoadTarget target : targets) {
      LoadRun.memoryAfterALogin(target);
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
