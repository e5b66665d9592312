package network.foodsharing.oauth.bootstrap.bench.driver;

import java.util.List;
import network.foodsharing.oauth.bootstrap.bench.report.ResultLine;
import network.foodsharing.oauth.bootstrap.bench.report.Samples;

/** What one run of the loops came to. */
public record Figures(Samples millis, CpuUse cpu, long serverRssMb) {
  /** Several runs as one, which is charged the given CPU time. */
  public static Figures ofTurns(List<Figures> turns, CpuUse charged) {
    double elapsed = turns.stream().mapToDouble(turn -> turn.cpu().elapsed()).sum();
    return new Figures(
        Samples.together(turns.stream().map(Figures::millis).toList()),
        new CpuUse(elapsed, charged.server(), charged.database()),
        turns.get(turns.size() - 1).serverRssMb());
  }

  public int steps() {
    return millis.count();
  }

  public double cpuSecondsPerStep() {
    return cpu.total() / steps();
  }

  public ResultLine addTo(ResultLine line) {
    return line.with("perSecond", steps() / cpu.elapsed())
        .with("perCpuSecond", steps() / cpu.total())
        .with("serverCpuMs", 1000 * cpu.server() / steps())
        .with("databaseCpuMs", 1000 * cpu.database() / steps())
        .with("p50Ms", millis.quantile(0.5))
        .with("p99Ms", millis.quantile(0.99))
        .with("serverRssMb", serverRssMb);
  }
}
