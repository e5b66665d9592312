package network.foodsharing.oauth.bootstrap.finality;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * A way to the database that holds each statement back for a random time. So whatever a node does
 * in two steps has a gap between them that other requests fit into.
 */
final class SlowLink implements AutoCloseable {
  private static final int LONGEST_DELAY_MILLIS = 50;

  private final ServerSocket entrance;
  private final URI database;
  private final Random random;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private volatile boolean slow;

  SlowLink(String databaseUrl, long seed) throws IOException {
    this.entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    this.database = URI.create(databaseUrl.replaceFirst("jdbc:", ""));
    this.random = new Random(seed);
    threads.execute(this::accept);
  }

  String url() {
    return "jdbc:mariadb://127.0.0.1:" + entrance.getLocalPort() + database.getPath();
  }

  void setSlow(boolean slow) {
    this.slow = slow;
  }

  private void accept() {
    try {
      while (true) {
        Socket node = entrance.accept();
        Socket server = new Socket(database.getHost(), database.getPort());
        threads.execute(() -> pass(node, server, true));
        threads.execute(() -> pass(server, node, false));
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private void pass(Socket from, Socket to, boolean statements) {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[65_536];
      for (int length; (length = from.getInputStream().read(buffer)) > 0; ) {
        if (statements && slow) {
          Thread.sleep(random.nextInt(LONGEST_DELAY_MILLIS));
        }
        to.getOutputStream().write(buffer, 0, length);
      }
    } catch (IOException | InterruptedException closed) {
      // One side has hung up, and now the other is told.
    }
  }

  @Override
  public void close() throws IOException {
    entrance.close();
    threads.shutdownNow();
  }
}
