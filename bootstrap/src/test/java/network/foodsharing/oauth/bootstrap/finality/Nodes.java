package network.foodsharing.oauth.bootstrap.finality;

import java.io.IOException;
import java.util.Random;
import network.foodsharing.oauth.bootstrap.harness.TestServer;

/** Two nodes on one database, which the second reaches over a {@link SlowLink}. */
record Nodes(TestServer quick, TestServer slow, SlowLink link) implements AutoCloseable {
  static Nodes start(long seed) throws IOException {
    // No sweep, so that it cannot do what an ending has left undone.
    TestServer quick = TestServer.outside().with("OAUTH_SWEEP_INTERVAL", "1d").start();
    SlowLink link = new SlowLink(quick.variables.get("OAUTH_DB_URL"), seed);
    return new Nodes(quick, quick.secondNode().with("OAUTH_DB_URL", link.url()).start(), link);
  }

  TestServer either(Random random) {
    return random.nextBoolean() ? quick : slow;
  }

  @Override
  public void close() throws IOException {
    slow.close();
    quick.close();
    link.close();
  }
}
