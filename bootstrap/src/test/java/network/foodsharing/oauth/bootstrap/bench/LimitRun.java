package network.foodsharing.oauth.bootstrap.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.Security;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;
import network.foodsharing.oauth.bootstrap.bench.report.ResultLine;
import network.foodsharing.oauth.bootstrap.bench.rig.Rig;
import network.foodsharing.oauth.rest.jose.RsaSigner;
import network.foodsharing.oauth.rest.jose.SigningProbe;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** How fast the server's signer signs. A token response holds two signatures. */
record LimitRun(BenchOptions options) {
  private static final Duration ENOUGH_WARMUP = Duration.ofSeconds(5);
  private static final String PAYLOAD = "x".repeat(400);

  void run() throws GeneralSecurityException, JoseException {
    KeyPair keys = Rig.newKeys(options.get(BenchOption.BITS));
    RsaSigner preferred = RsaSigner.preferringNative(keys);
    if (Security.getProvider("AmazonCorrettoCryptoProvider") == null) {
      ResultLine.note("The native provider does not work on this machine.");
    } else {
      measure("native", preferred);
    }
    measure("JDK", RsaSigner.onJdk(keys));
  }

  private void measure(String name, RsaSigner signer) throws JoseException {
    JsonWebSignature sample = new JsonWebSignature();
    sample.setCompactSerialization(SigningProbe.sign(signer, PAYLOAD));
    sample.setKey(signer.publicKey());
    BenchFailure.unless(
        sample.verifySignature(), () -> "The " + name + " signer's signature is wrong.");

    perCpuSecond(
        signer, Collections.min(List.of(options.seconds(BenchOption.WARMUP), ENOUGH_WARMUP)));
    double rate = perCpuSecond(signer, options.seconds(BenchOption.MEASURE));
    ResultLine.of("limit")
        .with("signer", name)
        .with("bits", options.get(BenchOption.BITS))
        .with("signaturesPerCpuSecond", rate)
        .with("tokenResponsesPerCpuSecond", rate / 2)
        .print();
  }

  private static double perCpuSecond(RsaSigner signer, Duration time) throws JoseException {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadCpuTime();
    long end = System.nanoTime() + time.toNanos();
    long count = 0;
    do {
      SigningProbe.sign(signer, PAYLOAD + count++);
    } while (System.nanoTime() < end);
    return count * 1e9 / (threads.getCurrentThreadCpuTime() - before);
  }
}
