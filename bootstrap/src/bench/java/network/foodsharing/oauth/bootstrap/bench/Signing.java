package network.foodsharing.oauth.bootstrap.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;
import network.foodsharing.oauth.bootstrap.bench.report.ResultLine;
import network.foodsharing.oauth.rest.jose.SigningProbe;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** The server's signer alone, on all cores as under load. A token response holds two signatures. */
final class Signing {
  private static final String PAYLOAD = "x".repeat(400);

  private final SigningProbe signer;
  private final AtomicLong signatures = new AtomicLong();
  private final AtomicLong cpuNanos = new AtomicLong();

  Signing(SigningProbe signer) throws JoseException {
    this.signer = signer;
    JsonWebSignature sample = new JsonWebSignature();
    sample.setCompactSerialization(signer.sign(PAYLOAD));
    sample.setKey(signer.publicKey());
    BenchFailure.unless(sample.verifySignature(), () -> "The signer's signature is wrong.");
  }

  /** Adds to what earlier runs have counted. */
  void runFor(Duration time) throws InterruptedException, ExecutionException {
    long end = System.nanoTime() + time.toNanos();
    int cores = Runtime.getRuntime().availableProcessors();
    Callable<Boolean> loop =
        () -> {
          signUntil(end);
          return true;
        };
    ExecutorService threads = Executors.newFixedThreadPool(cores);
    try {
      for (Future<Boolean> done : threads.invokeAll(Collections.nCopies(cores, loop))) {
        done.get();
      }
    } finally {
      threads.shutdown();
    }
  }

  ResultLine addTo(ResultLine line) {
    double rate = signatures.get() * 1e9 / cpuNanos.get();
    return line.with("signaturesPerCpuSecond", rate).with("tokenResponsesPerCpuSecond", rate / 2);
  }

  private void signUntil(long end) throws JoseException {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadCpuTime();
    do {
      signer.sign(PAYLOAD + signatures.getAndIncrement());
    } while (System.nanoTime() < end);
    cpuNanos.addAndGet(threads.getCurrentThreadCpuTime() - before);
  }
}
