package network.foodsharing.oauth.bootstrap.harness;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Ports below the range that the system hands out by itself, so that none is taken meanwhile. A JVM
 * claims a block of them by holding the first, which keeps the other JVMs of the tests out.
 */
public final class FreePorts {
  private static final int BLOCK = 100;
  private static final int END = 32_000;
  private static final List<ServerSocket> CLAIMS = new ArrayList<>();
  private static int next = 20_000;

  private FreePorts() {}

  public static synchronized int next() {
    while (next < END) {
      int port = next++;
      Optional<ServerSocket> socket = listenOn(port);
      if (port % BLOCK == 0) {
        socket.ifPresentOrElse(CLAIMS::add, () -> next = port + BLOCK);
      } else if (socket.isPresent()) {
        Unchecked.run(socket.get()::close);
        return port;
      }
    }
    throw new IllegalStateException("No port below " + END + " is free");
  }

  private static Optional<ServerSocket> listenOn(int port) {
    try {
      return Optional.of(new ServerSocket(port, 1, InetAddress.getLoopbackAddress()));
    } catch (IOException taken) {
      return Optional.empty();
    }
  }
}
