package network.foodsharing.oauth.bootstrap.faults;

import java.util.stream.IntStream;
import network.foodsharing.oauth.bootstrap.config.Settings;
import network.foodsharing.oauth.bootstrap.startup.Ports;

/** Who listens where, all on loopback. Nodes count from 1. */
record Layout(int firstPort) {
  static final String HOST = "127.0.0.1";
  private static final int PORTS = 40;

  static String address(int port) {
    return HOST + ":" + port;
  }

  void requireFree() {
    IntStream.range(firstPort, firstPort + PORTS)
        .forEach(port -> Ports.requireFree(new Settings.Listener(HOST, port, "FAULT_TEST_PORT")));
  }

  String issuer() {
    return "http://" + address(firstPort);
  }

  int databaseProxy() {
    return firstPort + 1;
  }

  int server(int node) {
    return firstPort + 2 * node;
  }

  int admin(int node) {
    return server(node) + 1;
  }

  int logoutListener() {
    return firstPort + 9;
  }

  int database(int node) {
    return firstPort + 10 * node;
  }

  int group(int node) {
    return database(node) + 1;
  }

  int incrementalTransfer(int node) {
    return database(node) + 2;
  }

  int fullTransfer(int node) {
    return database(node) + 3;
  }
}
