package network.foodsharing.oauth.bootstrap.startup;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.bootstrap.config.Settings;

/** Finds out early, and in plain words, that the server could not listen. */
public final class Ports {
  private Ports() {}

  public static void requireFree(Settings.Listener listener) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.setReuseAddress(true);
      socket.bind(new InetSocketAddress(listener.host(), listener.port()));
    } catch (IOException e) {
      String reason = String.valueOf(e.getMessage());
      throw new SetupProblem(
          reason.contains("in use")
              ? "Port "
                  + listener.port()
                  + " is already in use: stop what listens there, or set "
                  + listener.variable()
                  + " to another port."
              : "The server cannot listen on "
                  + listener.host()
                  + ":"
                  + listener.port()
                  + " ("
                  + reason
                  + "): check "
                  + listener.variable()
                  + " and the bind host.",
          e);
    }
  }
}
