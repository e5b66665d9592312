package network.foodsharing.oauth.bootstrap.bench.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;

/** The server and its database, as the operating system accounts for them. */
public record Watched(long serverPid, long databasePid) {
  private static final Pattern RSS = Pattern.compile("VmRSS:\\s*(\\d+) kB");

  public CpuUse cpu() {
    return new CpuUse(System.nanoTime() / 1e9, cpuSeconds(serverPid), cpuSeconds(databasePid));
  }

  public long serverRssMb() {
    try {
      String status = Files.readString(Path.of("/proc/" + serverPid + "/status"));
      return RSS.matcher(status)
          .results()
          .map(found -> Math.round(Long.parseLong(found.group(1)) / 1024.0))
          .findFirst()
          .orElseThrow(() -> gone(serverPid));
    } catch (IOException e) {
      throw gone(serverPid);
    }
  }

  /** User and system time of all its threads. */
  private static double cpuSeconds(long pid) {
    return ProcessHandle.of(pid)
            .flatMap(process -> process.info().totalCpuDuration())
            .orElseThrow(() -> gone(pid))
            .toNanos()
        / 1e9;
  }

  private static BenchFailure gone(long pid) {
    return new BenchFailure("There is no process " + pid + ".");
  }
}
