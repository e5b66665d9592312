package network.foodsharing.oauth.bootstrap.bench.driver;

/** Seconds on the clock, and of CPU time in the server and in its database. */
public record CpuUse(double elapsed, double server, double database) {
  public CpuUse since(CpuUse before) {
    return new CpuUse(elapsed - before.elapsed, server - before.server, database - before.database);
  }

  public double total() {
    return server + database;
  }
}
