package network.foodsharing.oauth.bootstrap.bench;

import java.security.KeyPair;
import java.security.Security;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import network.foodsharing.oauth.bootstrap.bench.report.ResultLine;
import network.foodsharing.oauth.bootstrap.bench.rig.Rig;
import network.foodsharing.oauth.domain.key.SigningAlgorithm;
import network.foodsharing.oauth.rest.jose.RsaSigner;
import network.foodsharing.oauth.rest.jose.SigningProbe;

/** How fast the native signer and the JDK's sign. */
record LimitRun(BenchOptions options) {
  private static final Duration ENOUGH_WARMUP = Duration.ofSeconds(5);

  void run() throws Exception {
    KeyPair keys = Rig.newKeys(options.get(BenchOption.BITS));
    RsaSigner preferred = RsaSigner.preferringNative(keys);
    if (Security.getProvider("AmazonCorrettoCryptoProvider") == null) {
      ResultLine.note("The native provider does not work on this machine.");
    } else {
      measure("native", preferred);
    }
    measure("JDK", RsaSigner.onJdk(keys));
  }

  private void measure(String name, RsaSigner signer) throws Exception {
    for (SigningAlgorithm algorithm : options.algorithms()) {
      SigningProbe probe = SigningProbe.of(algorithm, signer);
      new Signing(probe)
          .runFor(Collections.min(List.of(options.seconds(BenchOption.WARMUP), ENOUGH_WARMUP)));
      Signing signing = new Signing(probe);
      signing.runFor(options.seconds(BenchOption.MEASURE));
      signing
          .addTo(
              ResultLine.of("limit")
                  .with("signer", name)
                  .with("algorithm", algorithm.name())
                  .with(
                      "bits",
                      algorithm == SigningAlgorithm.RS256 ? options.get(BenchOption.BITS) : 256))
          .print();
    }
  }
}
