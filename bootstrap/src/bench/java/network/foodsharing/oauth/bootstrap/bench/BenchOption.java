package network.foodsharing.oauth.bootstrap.bench;

import java.util.Locale;

/** The options that take a whole number. */
enum BenchOption {
  WARMUP(60, 0, "seconds of load before each measurement"),
  MEASURE(15, 1, "seconds of each measurement"),
  WORKERS(16, 1, "loops that run side by side"),
  BITS(4096, 2048, "size of the RSA key; rows takes 2048 unless told"),
  PORT(18400, 1024, "free loopback ports are taken from here upward"),
  MEMBERS(600_000, 100, "scale: members"),
  GRANTS(100_000, 100, "scale: live grants"),
  SPREAD(10_000, 1, "scale: members that the load is spread over"),
  TIMES(10, 1, "scale: how much the network grows; 1 skips that"),
  INTERVALS(2, 1, "scale: sweep intervals over which its cost is measured"),
  SWEEP_INTERVAL(0, 0, "scale: seconds between sweeps; 0 keeps the server's default"),
  REFRESHES(100_000, 1, "rows: refreshes");

  final int fallback;
  final int least;
  private final String about;

  BenchOption(int fallback, int least, String about) {
    this.fallback = fallback;
    this.least = least;
    this.about = about;
  }

  String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String help() {
    return "  %-20s%s (%d)\n".formatted(flag() + " N", about, fallback);
  }
}
